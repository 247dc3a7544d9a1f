//! Work that is past a limit is refused under that limit's name.

use metacyclic_kernel::classify::Parameters;
use metacyclic_kernel::context::Context;
use metacyclic_kernel::dispatch::wire::Writer;
use metacyclic_kernel::dispatch::{answer, respond, Reply};
use metacyclic_kernel::refusal::{Refusal, Result};

fn ask(operation: &str, integers: &[u64], cx: &Context) -> Result<Vec<u64>> {
    let (mut request, mut out) = (Writer::default(), Writer::default());
    integers.iter().fold(&mut request, Writer::int);
    answer(operation, &request.words, cx, &mut out).map(|()| out.words)
}

fn steps(steps: u64) -> Context {
    Context {
        steps,
        ..Context::default()
    }
}

#[test]
fn any_allowance_of_steps_gives_the_answer_or_a_refusal() {
    let requests: [(&str, &[u64]); 10] = [
        ("arith.orbitTable", &[720, 7]),
        ("lattice.leastAction", &[720, 12, 0, 7]),
        ("lattice.quotientStrata", &[16, 256, 0, 1, 0, 16, 16]),
        ("lattice.marks", &[2, 1, 0, 1, 2, 1, 0, 1, 1, 1, 0, 1]),
        ("lattice.normal", &[720, 12, 0, 7]),
        ("lattice.classes", &[720, 12, 0, 7]),
        ("lattice.orbits", &[720, 12, 0, 7]),
        ("library.locate", &[479_001_600, 100_000]),
        ("library.rank", &[5040, 168, 30, 42, 65]),
        ("invariants", &[1_000_003, 166_667, 0, 64]),
    ];
    for (operation, integers) in requests {
        let wanted = ask(operation, integers, &Context::default()).unwrap();
        let mut refused = 0;
        for allowance in (0..96).map(|k| 2f64.powf(f64::from(k) / 4.0) as u64) {
            match ask(operation, integers, &steps(allowance)) {
                Err(Refusal::Limit("steps", _)) => refused += 1,
                outcome => assert_eq!(outcome.as_ref(), Ok(&wanted), "{operation}"),
            }
        }
        assert!(0 < refused && refused < 96, "{operation}");
    }
}

#[test]
fn long_lists_are_refused() {
    let cx = Context {
        list_length: 10,
        window: 1 << 10,
        ..Context::default()
    };
    let requests: [(&str, &[u64]); 3] = [
        ("homology.group", &[4, 4, 0, 1, 101]),
        (
            "library.locate",
            &[2_432_902_008_176_640_000, 22_654_485_576],
        ),
        // The rational components are few enough, and their conjugates over Q(ζ_11) not.
        ("algebra.abelian", &[23, 121, 0, 2, 11]),
    ];
    for (operation, integers) in requests {
        let outcome = ask(operation, integers, &cx);
        assert!(
            matches!(outcome, Err(Refusal::Limit("listLength", _))),
            "{operation}"
        );
    }
    assert!(ask("algebra.rational", &[23, 121, 0, 2], &cx).is_ok());
}

#[test]
fn what_is_unknown_or_zero_is_invalid() {
    let cx = Context::default();
    let subjects = [
        "algebra",
        "arith",
        "group",
        "homology",
        "lattice",
        "structure",
        "other",
    ];
    for subject in subjects {
        let outcome = ask(&format!("{subject}.absent"), &[3, 2, 0, 2], &cx);
        let is_named = matches!(outcome, Err(Refusal::Invalid(text)) if text.contains("absent"));
        assert!(is_named, "{subject}");
    }
    assert!(matches!(
        Parameters::new(0u64, 1, 0, 0),
        Err(Refusal::Invalid(_))
    ));
}

#[test]
fn a_panic_becomes_a_reply() {
    let cx = Context {
        memory: || panic!("no figure"),
        ..Context::default()
    };
    let mut wanted = Writer::default();
    wanted.record(2).string("refusal").string("internal");
    wanted.string("cause").string("no figure");
    assert_eq!(
        respond(b"memory", &[], &[], cx, &mut Reply::default()),
        wanted.words
    );
}
