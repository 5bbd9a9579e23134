// Tables as LaTeX sets them.
#include "absl/strings/str_cat.h"
#include "bench/report/reports.h"
#include "support/files.h"
#include "support/program.h"

namespace eulerank::bench {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

TEST(Latex, HasALabelOneNoteAndItsDetailsAsComments) {
  const std::string latex =
      ToLatex({"t", "T", {"a"}, {{"1"}}, {"One.", "Two."}, {"Made\nby \\x."}});
  EXPECT_THAT(latex, AllOf(HasSubstr("\\label{tab:t}"), HasSubstr("One. Two."),
                           HasSubstr("\n% Made by \\x.\n")));
}

// Every table of the reference run's folders, and two that are far too large for a page.
std::string AllTablesInLatex() {
  std::string latex;
  for (const std::string folder : {"", "peers", "kinds", "weighted"}) {
    const Results results(test::Value(LoadRun(test::SourceFile("results/reference/" + folder))),
                          test::Value(LoadManifest()));
    for (const Section& section : MakeReport(results).sections) latex += ToLatex(section.table);
    latex += "\\clearpage\n";
  }
  const Names wide(40, "%_" + std::string(90, 'W') + " and more words");
  return latex + ToLatex({"wide", "Wide", Names(40, "a heading of some length"), {wide}}) +
         ToLatex({"long", "Long", {"n"}, std::vector<Names>(3000, {"1"})});
}

TEST(Latex, FitsAPageOfSevenByNineInchesOrANarrowerOneWithGraphicx) {
  if (test::RunProgram({"sh", "-c", "kpsewhich booktabs.sty"}).exit_status != 0)
    GTEST_SKIP() << "no LaTeX with booktabs";
  const test::ScratchDir folder;
  folder.Write("tables.tex", AllTablesInLatex());
  for (const char* preamble : {R"(\documentclass[twocolumn]{article}\textwidth=7in)",
                               R"(\documentclass[12pt]{article}\usepackage{graphicx})"}) {
    folder.Write("paper.tex", absl::StrCat(preamble, R"(\textheight=9in\usepackage{booktabs})",
                                           R"(\begin{document}Text.\input{tables}\end{document})"));
    const test::ProgramResult result =
        test::RunProgram({"env", "--chdir", folder.path(), "pdflatex", "-draftmode",
                          "-interaction=nonstopmode", "paper.tex"});
    EXPECT_EQ(result.exit_status, 0) << result.out;
    EXPECT_THAT(result.out, AllOf(Not(HasSubstr("Overfull")), Not(HasSubstr("too large"))));
  }
}

}  // namespace
}  // namespace eulerank::bench
