// A figure's data, and its drawing by one of the gnuplot scripts in plots/.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "io/output_folder.h"

namespace eulerank::bench {

enum class PointKind {
  kMeasured,
  kTimedOut,  // y is a lower bound, and gets an arrow
  kUnmarked,  // only on a line: an end of a fit, or of a staircase
};

struct Point {
  double x = 0;
  double y = 0;
  double low = y;
  double high = y;
  PointKind kind = PointKind::kMeasured;
};

// A colour with a mark, as plots/common.gp numbers them.
struct Style {
  int mark = 0;  // 0: a grey line, for a limit
  int dash = 1;  // tells apart the set-ups of one algorithm

  // The n-th, from 0, of the library's algorithms; and of anything else.
  static Style OfAlgorithm(std::size_t n) { return {1 + static_cast<int>(n % kEach)}; }
  static Style OfOther(std::size_t n) { return {1 + kEach + static_cast<int>(n % kEach)}; }

  // Of anything else, by the numbers of its colour and its mark. The n-th has those of n.
  static Style OfOther(std::size_t colour, std::size_t mark) {
    return OfOther(kMarks * colour + (kEach - kColours) * mark);
  }

  static constexpr int kColours = 8;
  static constexpr int kMarks = 9;
  static constexpr int kEach = kColours * kMarks;
};

struct Series {
  std::string name;
  Style style;
  std::vector<Point> points;

  void Add(double x, std::optional<double> y, PointKind kind = PointKind::kMeasured) {
    if (y) points.push_back({.x = x, .y = *y, .kind = kind});
  }
};

struct Panel {
  std::string heading;
  std::vector<Series> series;

  bool empty() const;
};

struct Figure {
  std::string name;    // of its files
  std::string script;  // in plots/, without ".gp"
  std::string caption;
  std::vector<Panel> panels;
  std::vector<std::string> categories;  // if x = 1, 2, ... stand for these

  bool empty() const;
};

// A gnuplot script that stands alone, with the figure's data.
absl::StatusOr<std::string> GnuplotScript(const Figure& figure);

// Adds STEM.gp to `files`, and draws STEM.svg and STEM.pdf from it. NotFound: gnuplot is not
// installed.
absl::Status AddFigureFiles(const std::string& script, const std::string& stem, Files& files);

// An SVG of one panel, from 0, without the legend; and one of the legend alone.
absl::StatusOr<std::string> DrawPanel(const std::string& script, std::size_t panel);
absl::StatusOr<std::string> DrawLegend(const std::string& script);

// Whether it is one of GnuplotScript(), of any release, and not a template or a user's own.
bool IsScriptWithData(const std::string& text);

}  // namespace eulerank::bench
