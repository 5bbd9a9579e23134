#include "report/page.h"

#include <algorithm>

#include "absl/strings/escaping.h"
#include "absl/strings/str_cat.h"

namespace eulerank::bench {
namespace {

constexpr const char* kPageHead = R"(<!DOCTYPE html>
<html lang=en>
<meta charset=utf-8>
<meta name=viewport content="width=device-width, initial-scale=1">
<title>eulerank report</title>
<style>
body { font: 16px/1.45 system-ui, sans-serif; color: #1b1b1b; background: #fff;
       max-width: 68rem; margin: 2rem auto; padding: 0 1rem }
h2 { margin-top: 2.5rem }
nav a { margin-right: .8rem; white-space: nowrap }
.table { overflow-x: auto }
table { border-collapse: collapse; font-size: .875rem; font-variant-numeric: tabular-nums }
th, td { padding: .25rem .6rem; text-align: left; border-bottom: 1px solid #ddd }
th { border-bottom: 2px solid #555; vertical-align: bottom }
td.n { white-space: nowrap }
.n { text-align: right }
.paper { color: #555; background: #f4f4f4; font-style: italic }
.note, figcaption { color: #555; font-size: .875rem; margin: .4rem 0; overflow-wrap: anywhere }
figure { margin: 1.5rem 0 }
img { max-width: 100% }
details { border-bottom: 1px solid #ddd; padding: .35rem 0 }
summary { cursor: pointer }
summary b { display: inline-block; width: 7.5rem }
.confirmed { color: #0060a0 } .contradicted { color: #b34700 } .not { color: #666 }
</style>
<h1>eulerank report</h1>
<p>What this run says of the claims in Lu, Yu, Li and Wei, &ldquo;Exploring Hierarchies in Online
Social Networks&rdquo;. Open a claim for its rule and evidence. Synthetic graphs are no evidence.</p>
)";

std::string ClaimHtml(const Claim& claim) {
  const std::string verdict = VerdictName(claim.verdict());
  std::string html = absl::StrCat("<details><summary><b class='", verdict, "'>", verdict, "</b> ",
                                  HtmlText(claim.text));
  if (!claim.findings.empty()) {
    absl::StrAppend(&html, " <span class=note>Holds on ",
                    std::ranges::count_if(claim.findings, &Claim::Finding::holds), " of ",
                    claim.findings.size(), " tested.</span>");
  }
  absl::StrAppend(&html, "</summary>\n<p class=note>", HtmlText(claim.rule), "</p>\n");
  Table evidence{.header = {"graph", "holds", "measured"}};
  for (const auto& [graph, holds, measured] : claim.findings)
    evidence.rows.push_back({graph, holds ? "yes" : "no", measured});
  return absl::StrCat(html, evidence.rows.empty() ? "" : ToHtml(evidence), "</details>\n");
}

std::string FigureHtml(const Figure& figure, const absl::StatusOr<std::string>& svg) {
  const std::string caption = HtmlText(figure.caption);
  if (!svg.ok()) {
    return absl::StrCat("<p class=note>Not drawn (", HtmlText(std::string(svg.status().message())),
                        "): ", caption, "</p>\n");
  }
  return absl::StrCat("<figure><img alt='", caption, "' src='data:image/svg+xml;base64,",
                      absl::Base64Escape(*svg), "'>\n<figcaption>", caption,
                      "</figcaption></figure>\n");
}

}  // namespace

std::string ToPage(const Report& report, const Drawings& drawings) {
  std::string html = kPageHead;
  std::vector<Claim> claims = report.claims;
  std::ranges::stable_sort(claims, {}, &Claim::verdict);
  for (const Claim& claim : claims) html += ClaimHtml(claim);

  html += "<h2>This run</h2>\n";
  for (const std::string& line : report.method)
    absl::StrAppend(&html, "<p class=note>", HtmlText(line), "</p>\n");
  html += "<nav>\n";
  for (const auto& [table, figures] : report.sections)
    absl::StrAppend(&html, "<a href='#", table.name, "'>", table.name, "</a>\n");
  html += "</nav>\n";
  for (const auto& [table, figures] : report.sections) {
    absl::StrAppend(&html, "<h2 id=", table.name, ">", HtmlText(table.title), "</h2>\n",
                    ToHtml(table));
    for (const Figure& figure : figures) html += FigureHtml(figure, drawings.at(figure.name));
  }
  return html + "</html>\n";
}

}  // namespace eulerank::bench
