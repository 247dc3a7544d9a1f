# Elements that are normal forms b^i a^j, for integers of any size.

DeclareCategory("IsMCElement", IsMultiplicativeElementWithInverse
  and IsAssociativeElement and IsFiniteOrderElement);
DeclareCategoryCollections("IsMCElement");

DeclareGlobalFunction("MCElement");
DeclareGlobalFunction("MCExponents");
