// A query parser that knows the fields of a configuration.
#pragma once

#include <hanwa/query_parser.h>

namespace hanwa {

/// Words are ANDed, and each field has its prefix, filter or range.
QueryParser parser_for(const std::vector<Field>& fields);

/// Xapian ends a filter's value at any `)`. This puts quotes round the values that open their own
/// brackets, as `id:report(1).txt` does.
std::string with_bracketed_values_quoted(std::string_view query, const std::vector<Field>& fields);

}  // namespace hanwa
