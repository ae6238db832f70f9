// The ways to print what a search has found.
#pragma once

#include <hanwa/searcher.h>

#include <string>

#include "commands.h"

namespace hanwa::cli {

struct AnsweredQuery {
  std::string id;  ///< empty for a query from the command line
  std::string text;
  std::size_t offset;
  Results results;
};

std::string format_hits(const AnsweredQuery& query, SearchArguments::Format format,
                        const std::vector<Field>& fields, bool use_colour);

}  // namespace hanwa::cli
