#include "cli/cut_words.h"

#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/str_join.h"
#include "base/counted.h"
#include "cli/command.h"
#include "graph/weights.h"
#include "io/two_sides.h"

namespace eulerank::cli {
namespace {

// With \x and its code for each control character. The name is in UTF-8.
std::string Printable(const std::string& name) {
  std::string text;
  for (const unsigned char c : name) {
    const bool is_high_control = text.ends_with('\xc2') && c < 0xa0;
    if (is_high_control) text.pop_back();
    text += is_high_control || absl::ascii_iscntrl(c) ? absl::StrFormat("\\x%02x", c)
                                                      : std::string(1, static_cast<char>(c));
  }
  return text;
}

std::string CycleLine(const VertexNames& names, const std::vector<VertexNumber>& cycle) {
  constexpr std::size_t kLongest = 100;
  const auto name = [&](std::size_t i) { return Printable(names[static_cast<Vertex>(cycle[i])]); };
  std::string line;
  for (std::size_t i = 0; i < std::min(cycle.size(), kLongest); ++i) line += name(i) + " -> ";
  if (cycle.size() > kLongest)
    absl::StrAppend(&line, "(", cycle.size() - kLongest, " more, which --json lists) -> ");
  return line + name(0) + "\n";
}

std::string CycleLines(const Found& found, std::size_t most) {
  const auto& cycles = found.findings.Get<VertexLists>("cycles");
  const std::size_t count = found.findings.Get<Count>("cut_edges");
  std::string text;
  for (std::size_t i = 0; i < std::min(count, most); ++i) {
    const bool is_parallel = i > 0 && cycles[i] == cycles[i - 1];
    if (!is_parallel) text += CycleLine(found.input.names, cycles[i]);
  }
  if (count <= most) return text;
  return text + "--json also lists a cycle for the other " + Counted(count - most, "cut edge") +
         ".\n";
}

std::string SelfLoopLines(const Found& found, std::size_t most) {
  const auto& self_loops = found.Cells<VertexNumber>("self_loops");
  std::string text;
  for (const VertexNumber v : absl::MakeSpan(self_loops).subspan(0, most))
    text += CycleLine(found.input.names, {v});
  if (self_loops.size() <= most) return text;
  return text + "Standard output also lists the other " +
         Counted(self_loops.size() - most, "self-loop") + ".\n";
}

// The summary says so too, but at the end of a long line.
std::string DoubtOfNames(const Graph& graph) {
  if (!HasTwoSides(graph) || graph.self_loops_dropped() > 0) return "";
  return "But no cycle was possible, as no name is both a source and a target. Check the names "
         "above.\n";
}

std::string SizeOfCut(const Found& found, bool ignores) {
  const Graph& graph = found.input.graph;
  const auto& ignored = found.Cells<Count>("ignored_ids");
  std::string text =
      absl::StrCat("Cut ", found.Text("cut_edges"), " of ",
                   Counted(graph.edge_count() - ignored.size(), ignores ? "other edge" : "edge"));
  if (!graph.weighted()) return text + ".\n";
  Weight total = TotalWeight(graph);
  for (const Count e : ignored) total -= graph.weight(e);
  return absl::StrCat(text, ", with a weight of ", found.Text("cut_weight"), " of ",
                      found.input.unit.Text(total), ".\n");
}

}  // namespace

std::string IgnoredInWords(const Found& found, const std::vector<ListedRow>& rows,
                           std::size_t most) {
  const std::size_t self_loops =
      found.input.graph.self_loops().size() - found.Cells<VertexNumber>("self_loops").size();
  std::string text =
      absl::StrCat("Ignored ", Counted(found.Cells<Count>("ignored_ids").size(), "edge"),
                   self_loops > 0 ? " and " + Counted(self_loops, "self-loop") : "", ".\n");
  std::set<std::vector<std::string>> gone;
  for (const Count row : found.Cells<Count>("gone")) {
    const std::vector<std::string>& names = rows[row].names;
    if (!gone.insert(names).second || gone.size() > most) continue;
    absl::StrAppend(&text, "The edge ", Printable(names[0]), " -> ", Printable(names[1]),
                    " is not in the graph, so it need not be ignored.\n");
  }
  if (gone.size() <= most) return text;
  return text + "The same holds for " + Counted(gone.size() - most, "more edge") + ".\n";
}

std::string CutInWords(const Found& found, bool keeps, bool ignores, std::size_t most) {
  std::string text = SizeOfCut(found, ignores) +
                     "Checked: the rest has no cycle, and each cut edge would close one.\n";
  const std::string among = absl::StrCat(ignores ? " of those other edges" : "",
                                         keeps ? " that spares the kept edges" : "");
  if (found.findings.Get<bool>("minimum")) {
    absl::StrAppend(&text, "This is a minimum: no cut", among, " is smaller");
  } else {
    absl::StrAppend(&text, "It is not proven to be the smallest. Any cut", among,
                    found.input.graph.weighted() ? " weighs" : " has", " at least ",
                    found.Text("lower_bound"));
  }
  text += found.input.unit.agony_error > 0 ? ", by the rounded weights.\n" : ".\n";
  for (const std::string& note : found.findings.NotesOn("cut", AsFlag)) text += note + "\n";
  return text + DoubtOfNames(found.input.graph) + CycleLines(found, most);
}

std::string CheckInWords(const Found& found, bool ignores, std::size_t most) {
  const std::string subject = ignores ? "the rest of the graph" : "the graph";
  if (!found.fails_check)
    return "The check passed: " + subject + " has no cycle.\n" + DoubtOfNames(found.input.graph);
  return absl::StrCat(
      "The check failed: ", subject, " has cycles. Each of these starts with an edge to cut.\n",
      CycleLines(found, most), SelfLoopLines(found, most),
      "To accept them, add the rows that --check prints to the file for --ignore.\n");
}

}  // namespace eulerank::cli
