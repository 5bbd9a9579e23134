#include "report/claim.h"

#include <algorithm>

namespace eulerank::bench {

Verdict Claim::verdict() const {
  if (findings.empty()) return Verdict::kNotTested;
  const auto holding = std::ranges::count_if(findings, &Finding::holds);
  const bool holds = scope == Scope::kEveryGraph ? holding == std::ssize(findings)
                                                 : 2 * holding > std::ssize(findings);
  return holds ? Verdict::kConfirmed : Verdict::kContradicted;
}

std::string VerdictName(Verdict verdict) {
  if (verdict == Verdict::kNotTested) return "not tested";
  return verdict == Verdict::kConfirmed ? "confirmed" : "contradicted";
}

}  // namespace eulerank::bench
