#include "report/page.h"

#include "absl/strings/escaping.h"
#include "absl/strings/str_cat.h"
#include "base/counted.h"
#include "report/summary.h"

namespace eulerank::bench {
namespace {

constexpr std::size_t kMostRowsUnfolded = 30;

constexpr const char* kPageHead = R"(<!DOCTYPE html>
<html lang=en>
<meta charset=utf-8>
<meta name=viewport content="width=device-width, initial-scale=1">
<title>eulerank report</title>
<style>
body { font: 16px/1.45 system-ui, sans-serif; color: #1b1b1b; background: #fff;
       max-width: 64rem; margin: 1.5rem auto; padding: 0 .75rem }
h2 { margin-top: 2.2rem; font-size: 1.25rem }
p { overflow-wrap: anywhere }
nav a { margin-right: .6rem; white-space: nowrap }
.table { overflow-x: auto }
table { border-collapse: collapse; font-size: .875rem; font-variant-numeric: tabular-nums }
th, td { padding: .25rem .5rem; text-align: left; border-bottom: 1px solid #ddd }
th { border-bottom: 2px solid #555; vertical-align: bottom }
tr { background: #fff }
tr > :first-child { position: sticky; left: 0; background: inherit; min-width: 6.5rem }
td.n, td.short { white-space: nowrap }
.n { text-align: right }
.published { color: #555; background: #f4f4f4; font-style: italic }
.note, figcaption { color: #555; font-size: .875rem; margin: .4rem 0 }
.warning { border-left: 4px solid #b34700; padding-left: .6rem }
figure { margin: 1.2rem 0 }
img { width: 28rem; max-width: 100%; vertical-align: top; margin: 0 1rem .5rem 0 }
details { border-bottom: 1px solid #ddd; padding: .35rem 0 }
summary { cursor: pointer }
summary b { display: inline-block; min-width: 7.5rem }
summary .note { display: block; margin: 0 0 0 1rem }
.confirmed { color: #0060a0 } .contradicted, .inconsistent { color: #b34700 } .inconclusive, .not { color: #666 }
</style>
<h1>eulerank report</h1>
)";

std::string Paragraphs(const char* style, const Names& lines) {
  std::string html;
  for (const std::string& line : lines)
    absl::StrAppend(&html, "<p class=", style, ">", HtmlText(line), "</p>\n");
  return html;
}

std::string ClaimHtml(const Claim& claim) {
  const std::string verdict = VerdictName(claim.verdict());
  return absl::StrCat("<details><summary><b class=", verdict, ">", verdict, "</b> ",
                      HtmlText(claim.text), " <span class=note>",
                      HtmlText(claim.place + ". " + claim.Basis()), "</span></summary>\n",
                      Paragraphs("note", {claim.rule}), ToHtml(claim.Evidence()), "</details>\n");
}

std::string ClaimsHtml(const std::vector<Claim>& claims) {
  std::string html = "<h2 id=claims>The paper's claims</h2>\n" + Paragraphs("note", {kPaper});
  Names untested;
  for (const Claim& claim : claims) {
    if (claim.verdict() == Verdict::kNotTested) {
      untested.push_back(absl::StrCat(claim.text, " (", claim.place, ") ", claim.rule));
    } else {
      html += ClaimHtml(claim);
    }
  }
  if (untested.empty()) return html;
  return absl::StrCat(html, "<details><summary><b class=not>not tested</b> ",
                      Counted(untested.size(), "claim"),
                      ". <code>eulerank run paper.yaml --fetch</code> tests all whose data is "
                      "public.</summary>\n",
                      Paragraphs("note", untested), "</details>\n");
}

// Panel by panel, so that they stack on a narrow screen and keep the size of their text.
std::string FigureHtml(const Figure& figure, const absl::StatusOr<Names>& panels) {
  if (!panels.ok()) {
    return Paragraphs("note", {absl::StrCat("Not drawn (", std::string(panels.status().message()),
                                            "): ", figure.caption)});
  }
  std::string html = "<figure>";
  for (std::size_t p = 0; p < panels->size(); ++p) {
    const bool is_legend = p == figure.panels.size();
    absl::StrAppend(&html, is_legend ? "<br>" : "", "<img alt='",
                    is_legend ? "legend" : HtmlText(figure.panels[p].heading),
                    "' src='data:image/svg+xml;base64,", absl::Base64Escape((*panels)[p]), "'>");
  }
  return absl::StrCat(html, "\n<figcaption>", HtmlText(figure.caption), "</figcaption></figure>\n");
}

std::string SectionHtml(const Section& section, const Drawings& drawings) {
  const Table& table = section.table;
  std::string html = absl::StrCat("<h2 id=", table.name, ">", HtmlText(table.title), "</h2>\n");
  for (const Figure& figure : section.figures) html += FigureHtml(figure, drawings.at(figure.name));
  if (table.rows.size() <= kMostRowsUnfolded) return html + ToHtml(table);
  return absl::StrCat(html, "<details><summary>The table: ", table.rows.size(), " rows</summary>\n",
                      ToHtml(table), "</details>\n");
}

}  // namespace

std::string ToPage(const Results& results, const Report& report, const Drawings& drawings) {
  std::string html = absl::StrCat(
      kPageHead, "<p>", HtmlText(WhatWasMeasured(results) + " " + WhatWasNotAtHand(results)),
      "</p>\n", Paragraphs("warning", results.Warnings()),
      Paragraphs("warning", results.TimingCaveats()), "<nav>\n");
  std::string body;
  const auto add = [&](const std::string& anchor, const std::string& part) {
    absl::StrAppend(&html, "<a href='#", anchor, "'>", anchor, "</a>\n");
    body += part;
  };
  for (const Section& section : report.sections) {
    add(section.table.name, SectionHtml(section, drawings));
    if (report.about_the_paper && &section == report.sections.data())
      add("claims", ClaimsHtml(report.claims));
  }
  add("method", "<h2 id=method>Method</h2>\n" + Paragraphs("note", results.Method()));
  return absl::StrCat(html, "</nav>\n", body, "</html>\n");
}

}  // namespace eulerank::bench
