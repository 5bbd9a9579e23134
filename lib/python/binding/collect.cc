#include "collect.h"

#include <charconv>
#include <cmath>

#include "base/arena.h"
#include "gil.h"
#include "io/reading.h"
#include "io/table/matrix_shape.h"

namespace eulerank::python {
namespace {

double NumberOfItem(auto number) { return static_cast<double>(number); }

double NumberOfItem(const std::string& text) {
  return IsBlankEntry(text, /*on_diagonal=*/false) ? 0 : EntryValue(text).value_or(NAN);
}

}  // namespace

std::size_t WeightReader::size() const {
  return std::visit([](const auto& numbers) { return numbers.size(); }, std::get<0>(weights_));
}

double WeightReader::Unchecked(std::size_t place) const {
  return std::visit([&](const auto& items) { return NumberOfItem(items.data()[place]); },
                    std::get<0>(weights_));
}

double WeightReader::Number(std::size_t place) const {
  const double number = Unchecked(place);
  if (number >= 0 && std::isfinite(number)) return number;
  throw ItemError{&std::get<1>(weights_), place,
                  ": it must be a number from 0 up, and 0 leaves the edge out"};
}

EdgeValue WeightReader::Text(std::size_t place) {
  const auto write = [&]<typename Items>(const Items& items) -> std::string_view {
    if constexpr (std::is_same_v<Items, Texts>) {
      return EntryText(items[place]);  // which the WeightList checks
    } else {
      Number(place);
      return {text_.data(), std::to_chars(text_.begin(), text_.end(), items.data()[place]).ptr};
    }
  };
  return {.text = std::visit(write, std::get<0>(weights_))};
}

Collected Collect(bool weighted, const ReadOptions& options,
                  absl::FunctionRef<void(EdgeCollector&)> add, bool weights_are_texts) {
  const auto collect = [&]() -> absl::StatusOr<ReadResult> {
    EdgeCollector edges(weighted, weights_are_texts ? options.decimal_mark : DecimalMark::kPoint);
    edges.weights.delimiter = ',';  // so that 1,200 is asked about, and not taken for a decimal
    add(edges);
    return ReadResult{edges.Finish(options), std::move(edges.warnings)};
  };
  try {
    ReadResult result = Call([&] { return RunInArena(options.threads, collect); });
    return {std::move(result.named), ToTexts(result.warnings)};
  } catch (const ItemError& error) {
    const auto name = nb::cast<std::string>(CallBack(*error.name, error.place));
    RaiseIfError(Message(name, error.after_name).ToStatus());
    throw;
  }
}

TableSample SampleOfColumns(const Texts& header, std::vector<Texts> columns) {
  TableSample sample{.delimiter = ',', .has_column_numbers = false};
  if (!header.empty()) sample.header = Row{header};
  sample.rows.resize(columns.empty() ? 0 : columns[0].size());
  for (std::size_t r = 0; r < sample.rows.size(); ++r) {
    sample.rows[r].fields.reserve(columns.size());
    for (Texts& column : columns) sample.rows[r].fields.push_back(std::move(column.at(r)));
  }
  return sample;
}

}  // namespace eulerank::python
