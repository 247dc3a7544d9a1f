# Builds the manual: text, HTML and, where TeX is installed, PDF. It needs only
# GAPDoc, and neither loads the package nor quits GAP.
CallFuncList(function(file)
  local folder, options;
  folder := ReplacedString(file, "makedoc.g", "doc");
  options := [];
  if Filename(DirectoriesSystemPrograms(), "pdflatex") = fail then
    options := ["nopdf"];
  fi;
  LoadPackage("GAPDoc", false);
  CallFuncList(ValueGlobal("MakeGAPDocDoc"), Concatenation(
    [folder, "metacyclic.xml", [], "metacyclic"], options));
  ValueGlobal("CopyHTMLStyleFiles")(folder);
  # Debian's GAPDoc also links to MathJax, which this manual does not use.
  RemoveFile(Concatenation(folder, "/mathjax"));
end, [INPUT_FILENAME()]);
