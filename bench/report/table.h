// The forms that a report's table is written in. Each form escapes what it must, so that names from
// configs and files stay plain text.
#pragma once

#include <string>
#include <vector>

#include "cli/table.h"

namespace eulerank::bench {

using cli::kScreenWidth, cli::RowTag, cli::ScreenText, cli::Shortened, cli::Table, cli::ToTerminal;

// Returns the row.
std::vector<std::string>& AddTaggedRow(std::vector<std::string> row, RowTag tag, Table& table);

// Returns whether it had any.
bool DropRowsOf(const std::string& graph, Table& table);

// Those of the named columns in which no row has a value, other than the rows of the paper's.
void DropEmptyColumns(const std::vector<std::string>& columns, Table& table);
void DropColumn(std::size_t column, Table& table);

std::string ToMarkdown(const Table& table);
std::string ToCsv(const Table& table);  // without the title and the notes
std::string ToHtml(const Table& table);

// Floats that fit a text of 7 by 9 inches, and need only booktabs.
std::string ToLatex(const Table& table);

// On one line.
std::string MarkdownText(const std::string& text);
std::string HtmlText(const std::string& text);

}  // namespace eulerank::bench
