#include "report/figure.h"

#include <algorithm>
#include <map>
#include <set>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "base/status_macros.h"
#include "io/encoding.h"
#include "report/table.h"
#include "support/process.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

constexpr const char* kStartOfData = "$data << END\n";

// gnuplot's own reading of quotes, backquotes and macros differs by place and version, so all but
// the harmless characters go as octal escapes, which it resolves last. Each ends its string, since
// version 5 would take a digit after it as a part of it.
std::string GnuplotString(const std::string& text) {
  std::string quoted = "\"";
  for (const char c : IsUtf8(text) ? text : FromWindows1252(text)) {
    const bool special = std::string_view("\"'`\\@#$;").find(c) != std::string_view::npos;
    quoted += special ? absl::StrFormat(R"(\%03o" . ")", c)
                      : std::string(1, absl::ascii_iscntrl(c) ? ' ' : c);
  }
  return quoted + "\"";
}

std::string GnuplotArray(const std::string& name, const std::vector<std::string>& items) {
  if (items.empty()) return "";
  return absl::StrCat("array ", name, "[", items.size(), "] = [", absl::StrJoin(items, ", "),
                      "]\n");
}

// On two lines if it is long, broken at the last space that allows it.
std::string CategoryLabel(const std::string& text) {
  constexpr std::size_t kWidth = 15;
  const std::size_t space = text.size() > kWidth ? text.rfind(' ') : std::string::npos;
  if (space == std::string::npos) return GnuplotString(Shortened(text, kWidth));
  return absl::StrCat(GnuplotString(Shortened(text.substr(0, space), kWidth)), R"( . "\n" . )",
                      GnuplotString(Shortened(text.substr(space + 1), kWidth)));
}

// The variables that plots/common.gp describes.
std::string GnuplotData(const Figure& figure) {
  constexpr std::size_t kLongestName = 44;
  std::map<std::string, std::vector<std::string>> arrays;
  const auto add = [&](const char* array, const auto& item) {
    arrays[array].push_back(absl::StrCat(item));
  };
  std::set<std::pair<std::string, int>> legend;
  std::string data = kStartOfData;
  for (const Panel& panel : figure.panels) {
    add("heading", GnuplotString(Shortened(panel.heading, kLongestName)));
    add("first", arrays["name"].size() + 1);
    add("first_late", arrays["late_x"].size() + 1);
    for (const Series& series : panel.series) {
      if (series.points.empty()) continue;
      add("name", GnuplotString(Shortened(series.name, kLongestName)));
      add("style", series.style.mark);
      add("dash", series.style.dash);
      add("repeated", legend.emplace(series.name, series.style.mark).second ? 0 : 1);
      add("length", series.points.size());
      for (const Point& p : series.points) {
        if (p.kind == PointKind::kTimedOut) {
          add("late_x", p.x);
          add("late_y", p.y);
          add("late_series", arrays["name"].size());
        }
        absl::StrAppend(&data, p.x, " ", p.y, " ", p.low, " ", p.high, " ",
                        static_cast<int>(p.kind), "\n");
      }
      data += "\n\n";
    }
  }
  add("first", arrays["name"].size() + 1);
  add("first_late", arrays["late_x"].size() + 1);
  for (const std::string& category : figure.categories) add("category", CategoryLabel(category));
  std::string text = absl::StrCat("categories = ", figure.categories.size(), "\n");
  for (const auto& [name, items] : arrays) text += GnuplotArray(name, items);
  return absl::StrCat(text, data, "END\n");
}

absl::StatusOr<std::string> RunGnuplot(const std::string& script, const std::string& setting) {
  // Without root, scripts/packages.sh unpacks one beside the program.
  const std::filesystem::path unpacked = ThisProgram().parent_path() / "packages/gnuplot";
  ASSIGN_OR_RETURN(ProcessResult drawn,
                   RunProcess({exists(unpacked) ? unpacked.string() : "gnuplot", "-d"},
                              {.input = absl::StrCat(setting, "\n", script)}));
  if (drawn.exit_status == 127) return absl::NotFoundError("gnuplot is not installed");
  if (!drawn.ok()) return absl::InternalError("gnuplot failed: " + drawn.Failure());
  // XML forbids this in text, but gnuplot leaves it as it is.
  if (drawn.out.starts_with("<?xml")) absl::StrReplaceAll({{"]]>", "]]&gt;"}}, &drawn.out);
  return std::move(drawn.out);
}

// So that the same records give the same bytes. Blanks keep the file's offsets as they are.
void BlankCreationDate(std::string& pdf) {
  const std::size_t start = pdf.rfind("/CreationDate (");
  const std::size_t end = pdf.find(')', start);
  if (end != std::string::npos) pdf.replace(start, end + 1 - start, end + 1 - start, ' ');
}

}  // namespace

bool Panel::empty() const {
  return std::ranges::all_of(series, [](const Series& s) { return s.points.empty(); });
}

bool Figure::empty() const { return std::ranges::all_of(panels, &Panel::empty); }

absl::StatusOr<std::string> GnuplotScript(const Figure& figure) {
  std::string script = GnuplotData(figure);
  for (const std::string& part : {std::string("common"), figure.script, std::string("draw")}) {
    ASSIGN_OR_RETURN(const std::string text,
                     ReadTextFile(ResourceDir() / "plots" / (part + ".gp")));
    absl::StrAppend(&script, "\n", text);
  }
  return script;
}

absl::Status AddFigureFiles(const std::string& script, const std::string& stem, Files& files) {
  files[stem + ".gp"] = script;
  for (const char* format : {"pdf", "svg"}) {
    ASSIGN_OR_RETURN(files[absl::StrCat(stem, ".", format)],
                     RunGnuplot(script, absl::StrCat("format = '", format, "'")));
  }
  BlankCreationDate(files.at(stem + ".pdf"));
  return absl::OkStatus();
}

absl::StatusOr<std::string> DrawPanel(const std::string& script, std::size_t panel) {
  return RunGnuplot(script, absl::StrCat("with_legend = 0; only = ", panel + 1));
}

absl::StatusOr<std::string> DrawLegend(const std::string& script) {
  return RunGnuplot(script, "with_panels = 0");
}

bool IsScriptWithData(const std::string& text) { return absl::StrContains(text, kStartOfData); }

}  // namespace eulerank::bench
