// A query parser that knows the fields of a configuration.
#pragma once

#include <hanwa/query_parser.h>

namespace hanwa {

/// Words are ANDed, and each field has its prefix, filter or range.
QueryParser parser_for(const std::vector<Field>& fields);

}  // namespace hanwa
