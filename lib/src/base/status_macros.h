// Early returns for absl::Status, which Abseil itself does not provide.
#pragma once

#include <utility>

#include "absl/status/status.h"

#define RETURN_IF_ERROR(expression)                                     \
  do {                                                                  \
    if (absl::Status macro_status = (expression); !macro_status.ok()) { \
      return macro_status;                                              \
    }                                                                   \
  } while (false)

#define EULERANK_JOIN_NOW(a, b) a##b
#define EULERANK_JOIN(a, b) EULERANK_JOIN_NOW(a, b)

// ASSIGN_OR_RETURN(const Graph graph, Graph::FromEdges(...));
// NOLINTBEGIN(bugprone-macro-parentheses): `target` may be a declaration
#define ASSIGN_OR_RETURN(target, ...)                                                           \
  auto EULERANK_JOIN(result_, __LINE__) = (__VA_ARGS__);                                        \
  if (!EULERANK_JOIN(result_, __LINE__).ok()) return EULERANK_JOIN(result_, __LINE__).status(); \
  target = *std::move(EULERANK_JOIN(result_, __LINE__))
// NOLINTEND(bugprone-macro-parentheses)
