// Runs programs as a user would.
#pragma once

#include <string>
#include <vector>

namespace eulerank::test {

struct ProgramResult {
  int exit_status = 0;  // 128 + the signal, if one ended it
  std::string out;
  std::string err;
};

// `command[0]` is looked up on PATH; no shell is involved.
ProgramResult RunProgram(std::vector<std::string> command, const std::string& input = "");

ProgramResult RunEulerank(std::vector<std::string> arguments, const std::string& input = "");

}  // namespace eulerank::test
