#include "report/claim.h"

#include <algorithm>
#include <array>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"

namespace eulerank::bench {
namespace {

std::ptrdiff_t CountOf(const Claim& claim, Holds holds) {
  return std::ranges::count(claim.findings, holds, &Claim::Finding::holds);
}

Verdict VerdictOfFindings(const Claim& claim) {
  const std::ptrdiff_t yes = CountOf(claim, Holds::kYes);
  const std::ptrdiff_t no = CountOf(claim, Holds::kNo);
  if (claim.scope != Claim::Scope::kMostGraphs) {
    if (no > 0) return Verdict::kContradicted;
    const auto needed = claim.scope == Claim::Scope::kEveryTested ? std::ssize(claim.findings) : 1;
    return yes >= needed ? Verdict::kConfirmed : Verdict::kInconclusive;
  }
  // The majority must stand whichever way the other graphs would go.
  const auto graphs = static_cast<std::ptrdiff_t>(claim.graphs);
  if (2 * yes > graphs) return Verdict::kConfirmed;
  return 2 * no >= graphs ? Verdict::kContradicted : Verdict::kInconclusive;
}

}  // namespace

void Claim::Add(const Finding& finding) {
  const auto earlier = std::ranges::find(findings, finding.graph, &Finding::graph);
  if (earlier == findings.end()) {
    findings.push_back(finding);
    return;
  }
  earlier->holds = std::max(earlier->holds, finding.holds);
  earlier->evidence += "; " + finding.evidence;
}

Verdict Claim::verdict() const {
  if (findings.empty()) return Verdict::kNotTested;
  if (!counterexample.empty()) return Verdict::kContradicted;
  const Verdict found = VerdictOfFindings(*this);
  if (found == Verdict::kContradicted) return excuse.empty() ? found : Verdict::kInconclusive;
  return own_figures.empty() ? found : Verdict::kInconsistent;
}

std::string Claim::Basis() const {
  if (findings.empty()) return "";
  std::vector<std::string> counts;
  for (const auto& [holds, words] :
       {std::pair(Holds::kYes, "holds on "), std::pair(Holds::kNo, "fails on "),
        std::pair(Holds::kOpen, "undecided on ")}) {
    if (CountOf(*this, holds) > 0) counts.push_back(absl::StrCat(words, CountOf(*this, holds)));
  }
  std::string basis = absl::StrCat("Tested on ", findings.size(), " of the paper's ", graphs,
                                   " graphs: ", absl::StrJoin(counts, ", "), ".");
  for (const std::string& sentence : {counterexample, own_figures, concession}) {
    if (!sentence.empty()) absl::StrAppend(&basis, " ", sentence);
  }
  if (!excuse.empty() && CountOf(*this, Holds::kNo) > 0) absl::StrAppend(&basis, " ", excuse);
  if (!doubt.empty()) absl::StrAppend(&basis, " ", doubt);
  if (scope == Scope::kMostGraphs && verdict() == Verdict::kInconclusive) {
    absl::StrAppend(&basis, " A claim about most of ", graphs,
                    " graphs is decided only if it holds on ", graphs / 2 + 1, " or fails on ",
                    (graphs + 1) / 2, ".");
  }
  return basis;
}

Table Claim::Evidence() const {
  constexpr std::array kAnswers = {"yes", "cannot tell", "no"};
  Table table{.title = text, .header = {"graph", "holds", "measured"}};
  for (const auto& [graph, holds, measured] : findings)
    table.rows.push_back({graph, kAnswers.at(static_cast<std::size_t>(holds)), measured});
  return table;
}

std::string ClaimsMarkdown(const std::vector<Claim>& claims) {
  Table all{.title = "The paper's claims",
            .header = {"verdict", "claim", "in the paper", "holds on"},
            .notes = {kPaper}};
  std::string each;
  for (const Claim& claim : claims) {
    all.rows.push_back({VerdictName(claim.verdict()), claim.text, claim.place,
                        claim.findings.empty() ? ""
                                               : absl::StrCat(CountOf(claim, Holds::kYes), " of ",
                                                              claim.findings.size(), " tested")});
    Table evidence = claim.Evidence();
    evidence.notes = {absl::StrCat("Verdict: ", VerdictName(claim.verdict()), ".",
                                   claim.findings.empty() ? "" : " ", claim.Basis()),
                      "In the paper: " + claim.place + ".", "Rule: " + claim.rule};
    each += "\n" + ToMarkdown(evidence);
  }
  return ToMarkdown(all) + each;
}

std::string VerdictName(Verdict verdict) {
  constexpr std::array kNames = {"confirmed", "contradicted", "inconsistent", "inconclusive",
                                 "not tested"};
  return kNames.at(static_cast<std::size_t>(verdict));
}

}  // namespace eulerank::bench
