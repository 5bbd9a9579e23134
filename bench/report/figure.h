// A figure's data, and its drawing by one of the gnuplot scripts in plots/.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace eulerank::bench {

struct Point {
  double x = 0;
  double y = 0;
  double low = y;
  double high = y;
  bool timed_out = false;  // y is then the limit
};

struct Series {
  std::string name;
  std::vector<Point> points;

  void Add(double x, std::optional<double> y, bool timed_out = false) {
    if (y) points.push_back({.x = x, .y = *y, .timed_out = timed_out});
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

// Writes NAME.gp, a script that stands alone with its data, and draws NAME.svg and NAME.pdf from
// it. Returns the SVG. NotFound: gnuplot is not installed.
absl::StatusOr<std::string> Draw(const Figure& figure, const std::filesystem::path& folder);

}  // namespace eulerank::bench
