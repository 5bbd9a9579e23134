// Tables for a paper. LaTeX lets a table run off the page, so we estimate sizes and split it first.
#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "cli/layout.h"

namespace eulerank::bench {
namespace {

using cli::Cells;

// In points, for 8-point type.
constexpr std::size_t kPageWidth = 500;
constexpr std::size_t kColumnWidth = 235;  // of a page with two
constexpr std::size_t kWidestCell = 210;

constexpr std::size_t kRowsOnAPage = 50;
constexpr std::size_t kMostWaitingFloats = 12;  // LaTeX stops if it has to hold too many

std::string LatexText(const std::string& text) {
  return absl::StrReplaceAll(text, {{"\\", "\\textbackslash{}"},
                                    {"{", "\\{"},
                                    {"}", "\\}"},
                                    {"$", "\\$"},
                                    {"&", "\\&"},
                                    {"#", "\\#"},
                                    {"%", "\\%"},
                                    {"_", "\\_"},
                                    {"^", "\\textasciicircum{}"},
                                    {"~", "\\textasciitilde{}"},
                                    {"<", "\\textless{}"},
                                    {">", "\\textgreater{}"},
                                    {"|", "\\textbar{}"},
                                    {"[", "{[}"},
                                    {"*", "{*}"},
                                    {"--", "-{}-"},
                                    {"R^2", "R$^2$"},
                                    {" * edges^b", " $\\times$ edges$^b$"}});
}

// As set in Computer Modern, which is wider than Times.
std::size_t Points(const std::string& text) {
  constexpr std::array<std::size_t, 95> kTenthsFromSpaceToTilde = {
      29, 24, 43, 71, 43, 71, 67, 24, 34, 34, 43, 67, 24, 29, 24, 43, 43, 43, 43,
      43, 43, 43, 43, 43, 43, 43, 24, 24, 67, 67, 67, 41, 67, 64, 61, 62, 65, 58,
      56, 67, 64, 31, 44, 67, 54, 78, 64, 67, 58, 67, 63, 48, 62, 64, 64, 88, 64,
      64, 52, 24, 43, 24, 43, 31, 24, 43, 48, 38, 48, 38, 26, 43, 48, 24, 26, 45,
      24, 71, 48, 43, 48, 45, 34, 34, 34, 48, 45, 62, 45, 45, 38, 43, 24, 43, 43};
  constexpr std::size_t kTenthsOfAnyOther = 88;
  std::size_t tenths = 0;
  for (const char c : text) {
    if (absl::ascii_isprint(c)) {
      tenths += kTenthsFromSpaceToTilde.at(c - ' ');
    } else if (StartsACharacter(c)) {
      tenths += kTenthsOfAnyOther;
    }
  }
  return tenths / 10 + 1;
}

// Broken at spaces, and inside a word that is too long even so.
Cells LinesOfCell(const std::string& cell) {
  Cells lines;
  for (const std::string& line : cli::Wrapped(cell, kWidestCell, Points)) {
    lines.emplace_back();
    for (const char c : line) {
      if (StartsACharacter(c) && Points(lines.back() + c) > kWidestCell) lines.emplace_back();
      lines.back() += c;
    }
  }
  return lines;
}

Table WithLongCellsWrapped(Table table) {
  for (const Cells& row : std::exchange(table.rows, {})) {
    const std::size_t first = table.rows.size();
    for (std::size_t c = 0; c < row.size(); ++c) {
      const Cells lines = LinesOfCell(row[c]);
      table.rows.resize(std::max(table.rows.size(), first + lines.size()), Cells(row.size()));
      for (std::size_t i = 0; i < lines.size(); ++i) table.rows[first + i][c] = lines[i];
    }
  }
  return table;
}

// Headings wrap, and columns move together, only as far as they must.
cli::Room RoomFor(const Table& table) {
  for (const auto& [gap, heading_width] :
       {std::pair<std::size_t, std::size_t>(8, kWidestCell), {8, 60}, {8, 32}, {6, 32}, {5, 20}}) {
    const cli::Room room{Points, kPageWidth, gap, heading_width};
    if (cli::BlocksOf(table, room).size() == 1) return room;
  }
  return {Points, kPageWidth, 6, 32};
}

// Each block, cut into pages of equal length.
std::vector<cli::Block> PagesOf(const Table& table, const cli::Room& room) {
  const std::size_t rows = table.rows.size();
  const std::size_t count = std::max<std::size_t>(1, (rows + kRowsOnAPage - 1) / kRowsOnAPage);
  std::vector<cli::Block> pages;
  for (const cli::Block& block : cli::BlocksOf(table, room)) {
    for (std::size_t page = 0; page < count; ++page) {
      pages.push_back({block.heading, {}, block.widths, block.right});
      for (std::size_t r = page * rows / count; r < (page + 1) * rows / count; ++r)
        pages.back().rows.push_back(block.rows[r]);
    }
  }
  return pages;
}

std::string Tabular(const cli::Block& block) {
  std::string text = "\\begin{tabular}{@{}";
  for (const bool right : block.right) text += right ? 'r' : 'l';
  const auto add = [&](const char* rule, std::vector<Cells> rows) {
    text += rule;
    for (Cells& row : rows) {
      std::ranges::transform(row, row.begin(), LatexText);
      absl::StrAppend(&text, absl::StrJoin(row, " & "), " \\\\\n");
    }
  };
  add("@{}}\n\\toprule\n", block.heading);
  add("\\midrule\n", block.rows);
  return text + "\\bottomrule\n\\end{tabular}";
}

}  // namespace

std::string ToLatex(const Table& table) {
  const Table plain = WithLongCellsWrapped(cli::Escaped(table, std::identity()));
  const std::string label = "tab:" + plain.name;
  std::string text =
      "% Needs \\usepackage{booktabs}. With graphicx too, it shrinks to fit a narrow page.\n";
  for (const std::string& detail : plain.details) absl::StrAppend(&text, "% ", detail, "\n");
  const cli::Room room = RoomFor(plain);
  const std::vector<cli::Block> pages = PagesOf(plain, room);
  for (std::size_t p = 0; p < pages.size(); ++p) {
    const std::vector<std::size_t>& widths = pages[p].widths;
    const std::size_t width =
        std::reduce(widths.begin(), widths.end()) + room.gap * (widths.size() - 1);
    const char* kind = width <= kColumnWidth && pages.size() == 1 ? "{table}" : "{table*}";
    if (p > 0 && p % kMostWaitingFloats == 0) text += "\\clearpage\n";
    absl::StrAppend(&text, "\\begin", kind, "[tp]\n\\centering\n",
                    p == 0 ? "\\caption{" + LatexText(plain.title) + "}\\label{" + label + "}\n"
                           : "\\tablename~\\ref{" + label + "}, continued\\par\n");
    absl::StrAppend(&text, R"(\smallskip\fontsize{8}{9.6}\selectfont\setlength{\tabcolsep}{)",
                    0.5 * static_cast<double>(room.gap), "pt}\n", "\\sbox0{", Tabular(pages[p]),
                    "}\n", R"(\ifdim\wd0>\linewidth\ifdefined\resizebox)",
                    R"(\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi\fi\usebox0)", "\n");
    if (p + 1 == pages.size() && !plain.notes.empty()) {
      absl::StrAppend(&text, R"(\par\smallskip\raggedright )",
                      LatexText(absl::StrJoin(plain.notes, " ")), "\\par\n");
    }
    absl::StrAppend(&text, "\\end", kind, "\n");
  }
  return text;
}

}  // namespace eulerank::bench
