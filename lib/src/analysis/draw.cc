#include "eulerank/draw.h"

#include <algorithm>
#include <cmath>
#include <compare>
#include <map>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "analysis/order.h"
#include "base/arena.h"
#include "base/status_macros.h"
#include "base/utf8.h"
#include "eulerank/levels.h"

namespace eulerank {
namespace {

constexpr std::size_t kMaxSparseArrows = 60;  // more have no labels, and stand close together
constexpr std::uint32_t kMaxBoxes = 60;
constexpr std::size_t kMaxArrowsPastBoxes = 10;
constexpr std::size_t kNamesInBox = 3;
constexpr std::size_t kMaxNameBytes = 120;

// Between two vertices or two boxes.
struct Arrow {
  std::uint32_t from;
  std::uint32_t to;
  Weight weight;
};

// The heaviest first.
template <typename NodeOf>
std::vector<Arrow> ArrowsOf(const Graph& graph, const NodeOf& node_of) {
  std::map<std::pair<std::uint32_t, std::uint32_t>, Weight> sums;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (EdgeId e = graph.first_edge(u); e < graph.end_edge(u); ++e)
      sums[{node_of(u), node_of(graph.target(e))}] += graph.weight(e);
  }
  std::vector<Arrow> arrows;
  arrows.reserve(sums.size());
  for (const auto& [ends, weight] : sums) arrows.push_back({ends.first, ends.second, weight});
  std::ranges::stable_sort(arrows, std::greater(), &Arrow::weight);
  return arrows;
}

// For a quoted label, in which Graphviz would act on backslashes and on entities such as &lt;.
std::string LabelText(std::string text) {
  if (text.size() > kMaxNameBytes) text = std::string(Utf8Prefix(text, kMaxNameBytes)) + "…";
  std::string label;
  for (const char c : text) {
    if (c == '"' || c == '\\') label += '\\';
    label += absl::ascii_iscntrl(c) ? ' ' : c;
    if (c == '&') label += "amp;";
  }
  return label;
}

class Drawing {
 public:
  Drawing(const Graph& graph, const Ranking& ranking, const DrawOptions& options)
      : graph_(graph), ranking_(ranking), options_(options), levels_(LevelCount(ranking)) {}

  std::string OfVertices(const std::vector<Vertex>& by_standing) {
    const std::vector<Arrow> arrows = ArrowsOf(graph_, std::identity());
    const bool sparse = arrows.size() <= kMaxSparseArrows;
    const bool labelled = sparse && !arrows.empty() && (graph_.weighted() || arrows[0].weight > 1);
    if (!sparse) dot_ += "  graph [nodesep=0.06 ranksep=0.8]\n";
    if (labelled) dot_ += "  graph [nodesep=0.6 ranksep=0.9]\n";  // an xlabel makes no room itself
    std::vector<std::string> rows(levels_);
    for (const Vertex v : by_standing)
      absl::StrAppendFormat(&rows[ranking_[v]], "    n%d [label=\"%s\"]\n", v, Name(v));
    for (std::uint32_t level = 0; level < levels_; ++level) {
      absl::StrAppendFormat(
          &dot_, "  {\n    rank=same\n    level%d [shape=plaintext label=\"level %d\"]\n%s  }\n",
          level, level, rows[level]);
    }
    AddSpine("level", levels_);
    // With a plain label, Graphviz sometimes loses an arrow within a row. Boxes have none such.
    for (const Arrow& arrow : arrows) {
      AddArrow(arrow, ranking_[arrow.to] <=> ranking_[arrow.from], arrows[0].weight,
               labelled ? "xlabel" : "tooltip");
    }
    return dot_;
  }

  std::string OfBoxes(const std::vector<Vertex>& by_standing) {
    const std::uint32_t band =
        std::max((levels_ + kMaxBoxes - 1) / kMaxBoxes, 1U);  // of levels in a box
    std::vector<Box> boxes((levels_ + band - 1) / band);
    for (const Vertex v : by_standing) boxes[ranking_[v] / band].members.push_back(v);
    std::vector<Arrow> drawn;
    std::size_t far_arrows = 0;
    for (const Arrow& arrow : ArrowsOf(graph_, [&](Vertex v) { return ranking_[v] / band; })) {
      Box& box = boxes[arrow.from];
      const bool is_near = arrow.from + 1 == arrow.to || arrow.to + 1 == arrow.from;
      if (arrow.from == arrow.to) {
        box.inside = arrow.weight;
      } else if (is_near || ++far_arrows <= kMaxArrowsPastBoxes) {
        drawn.push_back(arrow);
      } else {
        (arrow.from < arrow.to ? box.further_up : box.further_down) += arrow.weight;
      }
    }
    dot_ += "  graph [ranksep=0.25]\n";
    for (std::uint32_t b = 0; b < boxes.size(); ++b)
      AddBox(b, boxes[b], b * band, std::min((b + 1) * band, levels_) - 1);
    AddSpine("n", boxes.size());
    for (const Arrow& arrow : drawn)
      AddArrow(arrow, arrow.to <=> arrow.from, drawn[0].weight, "label");
    return dot_;
  }

 private:
  // With the weight of the edges from it that have no arrow.
  struct Box {
    std::vector<Vertex> members;
    Weight inside = 0;
    Weight further_up = 0;
    Weight further_down = 0;
  };

  std::string Name(Vertex v) const {
    return LabelText(options_.name ? options_.name(v) : std::to_string(v));
  }

  std::string Amount(Weight weight) const {
    if (options_.decimals == 0) return std::to_string(weight);
    const double value = static_cast<double>(weight) / std::pow(10, options_.decimals);
    return value < 1000 ? absl::StrFormat("%.4g", value) : absl::StrFormat("%.0f", value);
  }

  void AddBox(std::uint32_t number, const Box& box, std::uint32_t first, std::uint32_t last) {
    std::string label = first == last ? absl::StrCat("level ", first)
                                      : absl::StrCat("levels ", first, " to ", last);
    const absl::Span<const Vertex> named = absl::MakeSpan(box.members).subspan(0, kNamesInBox);
    absl::StrAppend(&label, ": ", absl::StrJoin(named, ", ", [&](std::string* text, Vertex v) {
      *text += Name(v);
    }));
    if (named.size() < box.members.size())
      absl::StrAppend(&label, " and ", box.members.size() - named.size(), " more");
    std::string separator = graph_.weighted() ? "\\nother weight: " : "\\nother edges: ";
    for (const auto& [weight, where] :
         {std::pair(box.inside, " inside"), std::pair(box.further_up, " up"),
          std::pair(box.further_down, " down")}) {
      if (weight > 0)
        absl::StrAppend(&label, std::exchange(separator, ", "), Amount(weight), where);
    }
    absl::StrAppendFormat(&dot_, "  n%d [group=levels label=\"%s\"]\n", number, label);
  }

  // Keeps the rows in order, even where no edge joins them.
  void AddSpine(const char* prefix, std::size_t rows) {
    for (std::size_t row = 1; row < rows; ++row) {
      absl::StrAppendFormat(&dot_, "  %s%d -> %s%d [style=invis weight=100]\n", prefix, row - 1,
                            prefix, row);
    }
  }

  void AddArrow(const Arrow& arrow, std::strong_ordering slope, Weight heaviest,
                const char* weight_attribute) {
    absl::StrAppendFormat(&dot_, "  n%d -> n%d [%s=\"%s\"", arrow.from, arrow.to, weight_attribute,
                          Amount(arrow.weight));
    if (heaviest > 1) {
      const double share = static_cast<double>(arrow.weight) / static_cast<double>(heaviest);
      absl::StrAppendFormat(&dot_, " penwidth=%.1f", 0.5 + 2.5 * std::sqrt(share));
    }
    if (std::is_lteq(slope)) dot_ += R"( style=dashed color="#D55E00" fontcolor="#D55E00")";
    // A falling edge must not move the rows. Its unseen twin keeps its ends near each other.
    if (std::is_lt(slope))
      absl::StrAppendFormat(&dot_, " constraint=false]\n  n%d -> n%d [style=invis", arrow.to,
                            arrow.from);
    dot_ += "]\n";
  }

  const Graph& graph_;
  const Ranking& ranking_;
  const DrawOptions& options_;
  std::uint32_t levels_;
  std::string dot_ = R"(  graph [rankdir=BT pad=0.1 fontname=Helvetica fontsize=10]
  label="Solid edges climb, and dashed ones do not."
  node [shape=box style=rounded width=0.3 height=0.3 fontname=Helvetica fontsize=11]
  edge [arrowsize=0.7 color="#0072B2B0" fontcolor="#0072B2" fontname=Helvetica fontsize=10]
)";
};

}  // namespace

absl::StatusOr<std::string> DrawHierarchy(const Graph& graph, const Ranking& ranking,
                                          const DrawOptions& options) {
  RETURN_IF_ERROR(CheckRankingFits(graph, ranking));
  if (std::ranges::any_of(ranking, [&](std::uint32_t level) { return level >= ranking.size(); }))
    return absl::InvalidArgumentError("the ranking has more levels than vertices");
  return RunInArena(1, [&]() -> absl::StatusOr<std::string> {
    ASSIGN_OR_RETURN(const std::vector<Vertex> by_standing,
                     TopVertices(graph, ranking, ranking.size()));
    const bool is_large = graph.vertex_count() > kMaxDrawnVertices ||
                          ArrowsOf(graph, std::identity()).size() > kMaxDrawnEdges;
    Drawing drawing(graph, ranking, options);
    return "digraph hierarchy {\n" +
           (options.boxes.value_or(is_large) ? drawing.OfBoxes(by_standing)
                                             : drawing.OfVertices(by_standing)) +
           "}\n";
  });
}

}  // namespace eulerank
