# GAP's own attributes, on a group with a stored factorization and on no other.
# Past a limit, GAP's general method takes over.
METACYCLIC.InstallFormula := function(attribute, component, convert)
  local operation;
  operation := Concatenation("structure.", component);
  InstallMethod(attribute, "for a group with metacyclic parameters",
                [IsGroup and METACYCLIC.HasFactorization], SUM_FLAGS + 100,
  function(G)
    local value;
    value := METACYCLIC.Ask(operation, METACYCLIC.Factorization(G).parameters);
    if METACYCLIC.IsRefusal(value) then
      TryNextMethod();
    fi;
    return convert(value);
  end);
end;

METACYCLIC.InstallFormula(Exponent, "exponent", IdFunc);
METACYCLIC.InstallFormula(NrConjugacyClasses, "nrConjugacyClasses", IdFunc);
METACYCLIC.InstallFormula(CharacterDegrees, "characterDegrees", IdFunc);
METACYCLIC.InstallFormula(AbelianInvariants, "abelianInvariants", IdFunc);
METACYCLIC.InstallFormula(IsNilpotentGroup, "nilpotencyClass",
                          class -> class <> fail);
