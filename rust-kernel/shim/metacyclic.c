// The GAP kernel extension: it converts GAP objects to the kernel's wire format
// and back, and holds no mathematics.
//
// GAP may jump out of any of its functions, so none is called beneath a Rust
// frame, apart from the flag test HaveInterrupt, and none while this file owns
// memory. The collector moves bags, so no pointer into one is kept across an
// allocation. No state outlasts a call, so a restored workspace needs none.

#include "gap_all.h"

#include "metacyclic_kernel.h"

#include <stdlib.h>
#include <string.h>

_Static_assert(sizeof(UInt) == sizeof(uint64_t), "a 64-bit GAP is needed");

#define LOW_BITS (((uint64_t)1 << METACYCLIC_TAG_SHIFT) - 1)
#define HEAD(tag, length) ((uint64_t)(tag) << METACYCLIC_TAG_SHIFT | (length))

enum { STACK_WORDS = 64, RECENT_BITS = 10, ROWS_BETWEEN_POLLS = 1 << 16 };

// What an object costs GAP beside its content: a header and a master pointer.
// A reply below LONG_REPLY bytes is left to the reserve of gap/base/memory.gi.
enum { OBJECT_BYTES = 24, LONG_REPLY = 1 << 16 };

// Counts the replies, to tell when the kernel has replaced one.
static UInt Replies;

static bool IsInterrupted(void)
{
    return HaveInterrupt() != 0;
}

// Requests

// The most words that <list> takes, or -1 unless it is a plain list of integers.
static Int CountWords(Obj list)
{
    if (!IS_PLIST(list))
        return -1;
    Int words = 0;
    for (Int i = 1; i <= LEN_PLIST(list); i++) {
        Obj entry = ELM_PLIST(list, i);
        if (entry == 0 || !IS_INT(entry))
            return -1;
        words += IS_INTOBJ(entry) ? 2 : 1 + SIZE_INT(entry);
    }
    return words;
}

static MetacyclicWords WriteWords(Obj list, uint64_t * start)
{
    uint64_t * end = start;
    for (Int i = 1; i <= LEN_PLIST(list); i++) {
        Obj entry = ELM_PLIST(list, i);
        if (!IS_INTOBJ(entry)) {
            UInt size = SIZE_INT(entry);
            *end++ = HEAD(IS_NEG_INT(entry) ? METACYCLIC_NEGATIVE
                                            : METACYCLIC_POSITIVE,
                          size);
            memcpy(end, CONST_ADDR_INT(entry), size * sizeof(UInt));
            end += size;
        }
        else if (INT_INTOBJ(entry) < 0) {
            *end++ = HEAD(METACYCLIC_NEGATIVE, 1);
            *end++ = -INT_INTOBJ(entry);
        }
        else {
            *end++ = INT_INTOBJ(entry);
        }
    }
    return (MetacyclicWords){ .words = start, .length = end - start };
}

static bool CopySettings(Obj settings, MetacyclicRequest * request)
{
    const Int count = ARRAY_SIZE(request->settings);
    if (!IS_PLIST(settings) || LEN_PLIST(settings) != count)
        return false;
    for (Int i = 0; i < count; i++) {
        Obj entry = ELM_PLIST(settings, i + 1);
        if (!IS_NONNEG_INTOBJ(entry))
            return false;
        request->settings[i] = INT_INTOBJ(entry);
    }
    return true;
}

// Replies

typedef struct {
    const uint64_t * next;
    UInt             rows;
    bool             interrupted;
    // Long integers of the runs read, by their hash; set at the first of them.
    // The rows of an order have few between them, and so share those.
    bool hasRecent;
    Obj  recent[1 << RECENT_BITS];
} Reader;

static Obj ReadValue(Reader * reader);

static inline Obj ReadInt(Reader * reader)
{
    if (*reader->next <= LOW_BITS)
        return INTOBJ_INT(*reader->next++);
    return ReadValue(reader);
}

// An integer of a run, which is not negative.
static inline Obj ReadShared(Reader * reader)
{
    const uint64_t * limbs = reader->next + 1;
    const UInt       size = *reader->next & LOW_BITS;
    if (*reader->next <= LOW_BITS)
        return INTOBJ_INT(*reader->next++);
    if (!reader->hasRecent)
        memset(reader->recent, 0, sizeof(reader->recent));
    reader->hasRecent = true;
    const uint64_t mixed = (limbs[0] + 3 * limbs[size - 1] + size) * 0x9E3779B97F4A7C15;
    Obj *          slot = &reader->recent[mixed >> (64 - RECENT_BITS)];
    if (*slot != 0 && !IS_INTOBJ(*slot) && SIZE_INT(*slot) == size &&
        memcmp(CONST_ADDR_INT(*slot), limbs, size * sizeof(UInt)) == 0)
        reader->next += 1 + size;
    else
        *slot = ReadValue(reader);
    return *slot;
}

// Appends the rows of one run to <list>, which has room for them.
static void ReadRun(Reader * reader, Obj list)
{
    UInt count = *reader->next++ & LOW_BITS;
    Obj  m = ReadShared(reader);
    Obj  n = ReadShared(reader);
    Obj  s = ReadShared(reader);
    while (count-- > 0 && !reader->interrupted) {
        Obj t = ReadShared(reader);
        Obj row = NEW_PLIST(T_PLIST_CYC, 4);
        SET_LEN_PLIST(row, 4);
        SET_ELM_PLIST(row, 1, m);
        SET_ELM_PLIST(row, 2, n);
        SET_ELM_PLIST(row, 3, s);
        SET_ELM_PLIST(row, 4, t);
        PushPlist(list, row);
        if (++reader->rows % ROWS_BETWEEN_POLLS == 0)
            reader->interrupted = IsInterrupted();
    }
}

static Obj ReadList(Reader * reader, Int length)
{
    Obj list = NEW_PLIST(length == 0 ? T_PLIST_EMPTY : T_PLIST, length);
    // Small integers at the start need no word to the collector.
    Int small = 0;
    while (small < length && *reader->next <= LOW_BITS)
        SET_ELM_PLIST(list, ++small, INTOBJ_INT(*reader->next++));
    SET_LEN_PLIST(list, small);
    while (LEN_PLIST(list) < length && !reader->interrupted) {
        if (*reader->next >> METACYCLIC_TAG_SHIFT == METACYCLIC_RUN)
            ReadRun(reader, list);
        else
            PushPlist(list, ReadInt(reader));
    }
    return list;
}

static Obj ReadRecord(Reader * reader, UInt length)
{
    Obj record = NEW_PREC(length);
    while (length-- > 0 && !reader->interrupted) {
        UInt name = RNamObj(ReadValue(reader));
        AssPRec(record, name, ReadValue(reader));
    }
    return record;
}

static Obj ReadValue(Reader * reader)
{
    const uint64_t   tag = *reader->next >> METACYCLIC_TAG_SHIFT;
    const uint64_t   low = *reader->next++ & LOW_BITS;
    const uint64_t * body = reader->next;
    switch (tag) {
    case METACYCLIC_POSITIVE:
    case METACYCLIC_NEGATIVE:
        reader->next += low;
        return MakeObjInt((const UInt *)body,
                          tag == METACYCLIC_POSITIVE ? (int)low : -(int)low);
    case METACYCLIC_LIST:
        return ReadList(reader, low);
    case METACYCLIC_BOOLEAN:
        return low == 0 ? False : low == 1 ? True : Fail;
    case METACYCLIC_STRING:
        reader->next += (low + 7) / 8;
        return MakeStringWithLen((const char *)body, low);
    case METACYCLIC_RECORD:
        return ReadRecord(reader, low);
    default:
        return INTOBJ_INT(low);
    }
}

static Obj Refusal(const char * kind, const char * cause)
{
    Obj record = NEW_PREC(2);
    AssPRec(record, RNamName("refusal"), MakeString(kind));
    AssPRec(record, RNamName("cause"), MakeString(cause));
    return record;
}

// At most the bytes that GAP needs for the value at <*next>, which is passed.
// The row that each t of a run gets is counted with the run.
static UInt MeasureValue(const uint64_t ** next)
{
    const uint64_t tag = **next >> METACYCLIC_TAG_SHIFT;
    const uint64_t low = *(*next)++ & LOW_BITS;
    UInt           bytes = OBJECT_BYTES + (low + 1) * sizeof(Obj);
    UInt           parts = low;
    switch (tag) {
    case METACYCLIC_POSITIVE:
    case METACYCLIC_NEGATIVE:
        *next += low;
        return OBJECT_BYTES + low * sizeof(UInt);
    case METACYCLIC_STRING:
        *next += (low + 7) / 8;
        return OBJECT_BYTES + 2 * sizeof(UInt) + low;
    case METACYCLIC_RUN:
        bytes = low * (OBJECT_BYTES + 5 * sizeof(Obj));
        parts = low + 3;
        break;
    case METACYCLIC_RECORD:
        bytes += (low + 1) * sizeof(Obj);
        parts = 2 * low;
        break;
    case METACYCLIC_LIST:
        break;
    default:
        return 0;
    }
    while (parts > 0) {
        const bool isRun = **next >> METACYCLIC_TAG_SHIFT == METACYCLIC_RUN;
        parts -= isRun ? **next & LOW_BITS : 1;
        if (**next <= LOW_BITS)
            ++*next;
        else
            bytes += MeasureValue(next);
    }
    return bytes;
}

// GAP's objects for the kernel's reply at <start>, or a refusal. GAP ends the
// session when it cannot allocate, so it is asked first.
static Obj ReadReply(const uint64_t * start)
{
    const UInt       number = ++Replies;
    const uint64_t * end = start;
    const UInt       bytes = MeasureValue(&end);
    if (bytes >= LONG_REPLY) {
        Obj fits = ValGVar(GVarName("METACYCLIC_FITS"));
        if (fits != 0 && CALL_1ARGS(fits, ObjInt_UInt(bytes)) != True)
            return Refusal("memory",
                           "the answer needs more memory than this session can get");
        // Ctrl-C may have led to a break loop, and to another call from there.
        if (Replies != number)
            return Refusal("interrupted", "");
    }
    Reader reader;
    reader.next = start;
    reader.rows = 0;
    reader.interrupted = reader.hasRecent = false;
    Obj reply = ReadValue(&reader);
    return reader.interrupted ? Refusal("interrupted", "") : reply;
}

// The one way into the kernel. It raises no error: where there is no answer it returns
// a record with the components refusal and cause.
static Obj FuncMETACYCLIC_CALL(
    Obj self, Obj operation, Obj arguments, Obj primes, Obj settings)
{
    (void)self;
    MetacyclicRequest request = { .is_interrupted = IsInterrupted };
    const Int         argumentWords = CountWords(arguments);
    const Int         primeWords = CountWords(primes);
    if (!IS_STRING_REP(operation))
        return Refusal("invalid", "<operation> must be a string");
    if (argumentWords < 0)
        return Refusal("invalid", "<arguments> must be a plain list of integers");
    if (primeWords < 0)
        return Refusal("invalid", "<primes> must be a plain list of integers");
    if (!CopySettings(settings, &request))
        return Refusal("invalid", "<settings> must be four small integers");

    uint64_t   onStack[STACK_WORDS];
    const Int  total = argumentWords + primeWords;
    uint64_t * words =
        total <= STACK_WORDS ? onStack : malloc(total * sizeof(uint64_t));
    if (words == NULL)
        return Refusal("memory", "the arguments do not fit in memory");
    request.arguments = WriteWords(arguments, words);
    request.primes = WriteWords(primes, words + argumentWords);
    request.operation = CONST_CSTR_STRING(operation);
    request.operation_length = GET_LEN_STRING(operation);
    const uint64_t * answer = metacyclic_answer(&request);
    if (words != onStack)
        free(words);

    Obj reply = ReadReply(answer);
    metacyclic_release();
    return reply;
}

// The cyclotomic for a <list> of its conductor and then each exponent with its
// coefficient, or fail for a list of another shape. The terms must be those of
// GAP's normal form. gap/compat/cyclotomics.gi says why, and checks the layout:
// the conductor and the coefficients, then a spare place and the exponents.
static Obj FuncMETACYCLIC_CYCLOTOMIC(Obj self, Obj list)
{
    (void)self;
    if (CountWords(list) < 0 || LEN_PLIST(list) % 2 == 0)
        return Fail;
    const UInt places = (LEN_PLIST(list) + 1) / 2;
    const Obj  conductor = ELM_PLIST(list, 1);
    if (!IS_POS_INTOBJ(conductor) || INT_INTOBJ(conductor) > UINT32_MAX)
        return Fail;
    Int previous = -1;
    for (UInt k = 1; k < places; k++) {
        const Obj exponent = ELM_PLIST(list, 2 * k);
        if (!IS_INTOBJ(exponent) || INT_INTOBJ(exponent) <= previous ||
            INT_INTOBJ(exponent) >= INT_INTOBJ(conductor))
            return Fail;
        previous = INT_INTOBJ(exponent);
    }
    if (places == 1)
        return INTOBJ_INT(0);
    if (conductor == INTOBJ_INT(1))
        return ELM_PLIST(list, 3);
    const Obj cyclotomic = NewBag(T_CYC, places * (sizeof(Obj) + sizeof(UInt4)));
    Obj *     coefficients = ADDR_OBJ(cyclotomic);
    UInt4 *   exponents = (UInt4 *)(coefficients + places);
    coefficients[0] = conductor;
    for (UInt k = 1; k < places; k++) {
        exponents[k] = (UInt4)INT_INTOBJ(ELM_PLIST(list, 2 * k));
        coefficients[k] = ELM_PLIST(list, 2 * k + 1);
    }
    CHANGED_BAG(cyclotomic);
    return cyclotomic;
}

static StructGVarFunc GVarFuncs[] = {
    GVAR_FUNC_4ARGS(METACYCLIC_CALL, operation, arguments, primes, settings),
    GVAR_FUNC_1ARGS(METACYCLIC_CYCLOTOMIC, list),
    { 0, 0, 0, 0, 0 },
};

static Int InitKernel(StructInitInfo * module)
{
    (void)module;
    InitHdlrFuncsFromTable(GVarFuncs);
    return 0;
}

static Int InitLibrary(StructInitInfo * module)
{
    (void)module;
    InitGVarFuncsFromTable(GVarFuncs);
    return 0;
}

static StructInitInfo Module = {
    .type = MODULE_DYNAMIC,
    .name = "metacyclic",
    .initKernel = InitKernel,
    .initLibrary = InitLibrary,
};

StructInitInfo * Init__Dynamic(void)
{
    return &Module;
}
