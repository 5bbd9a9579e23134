#include "report/figure.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "base/status_macros.h"
#include "io/atomic_file.h"
#include "io/text_file.h"
#include "support/process.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

// gnuplot's own reading of quotes, backquotes and macros differs by place and version, so all but
// the harmless characters go as octal escapes, which it resolves last.
std::string GnuplotString(const std::string& text) {
  std::string quoted = "\"";
  for (const char c : text) {
    const bool special = std::string_view("\"'`\\@#$;").find(c) != std::string_view::npos;
    quoted +=
        special ? absl::StrFormat("\\%03o", c) : std::string(1, absl::ascii_iscntrl(c) ? ' ' : c);
  }
  return quoted + "\"";
}

std::string GnuplotArray(const std::string& name, const std::vector<std::string>& items) {
  if (items.empty()) return "";
  return absl::StrCat("array ", name, "[", items.size(), "] = [", absl::StrJoin(items, ", "),
                      "]\n");
}

// The variables that plots/common.gp describes.
std::string GnuplotData(const Figure& figure) {
  std::vector<std::string> headings;
  std::vector<std::string> firsts;
  std::vector<std::string> names;
  std::vector<std::string> styles;
  std::vector<std::string> seen;
  std::string data = "$data << END\n";
  for (const Panel& panel : figure.panels) {
    headings.push_back(GnuplotString(panel.heading));
    firsts.push_back(absl::StrCat(names.size() + 1));
    for (const Series& series : panel.series) {
      if (std::ranges::count(seen, series.name) == 0) seen.push_back(series.name);
      if (series.points.empty()) continue;
      names.push_back(GnuplotString(series.name));
      styles.push_back(absl::StrCat(std::ranges::find(seen, series.name) - seen.begin() + 1));
      for (const Point& p : series.points) {
        absl::StrAppend(&data, p.x, " ", p.y, " ", p.low, " ", p.high, " ", p.timed_out, "\n");
      }
      data += "\n\n";
    }
  }
  firsts.push_back(absl::StrCat(names.size() + 1));
  std::vector<std::string> categories(figure.categories.size());
  std::ranges::transform(figure.categories, categories.begin(), GnuplotString);
  return absl::StrCat(GnuplotArray("heading", headings), GnuplotArray("first", firsts),
                      GnuplotArray("name", names), GnuplotArray("style", styles),
                      GnuplotArray("category", categories), data, "END\n");
}

}  // namespace

bool Panel::empty() const {
  return std::ranges::all_of(series, [](const Series& s) { return s.points.empty(); });
}

bool Figure::empty() const { return std::ranges::all_of(panels, &Panel::empty); }

absl::StatusOr<std::string> Draw(const Figure& figure, const std::filesystem::path& folder) {
  ASSIGN_OR_RETURN(const std::string common, ReadTextFile(ResourceDir() / "plots/common.gp"));
  ASSIGN_OR_RETURN(const std::string own,
                   ReadTextFile(ResourceDir() / "plots" / (figure.script + ".gp")));
  const std::string script = absl::StrCat(GnuplotData(figure), "\n", common, "\n", own);
  RETURN_IF_ERROR(WriteFileAtomically(folder / (figure.name + ".gp"), script));

  std::string svg;
  for (const std::string format : {"pdf", "svg"}) {
    ASSIGN_OR_RETURN(
        ProcessResult drawn,
        RunProcess({"gnuplot", "-d", "-e", "format = '" + format + "'", figure.name + ".gp"},
                   {.directory = folder}));
    if (drawn.exit_status == 127) return absl::NotFoundError("gnuplot is not installed");
    if (!drawn.ok()) return absl::InternalError("gnuplot failed: " + drawn.Failure());
    RETURN_IF_ERROR(WriteFileAtomically(folder / (figure.name + "." + format), drawn.out));
    svg = std::move(drawn.out);
  }
  return svg;
}

}  // namespace eulerank::bench
