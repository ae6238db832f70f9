// The defaults that are too long for the header.
#include <hanwa/options.h>

namespace hanwa {

std::vector<Field> default_fields() {
  return {
      {"title", Field::Type::text, "S", 5, {}},  {"author", Field::Type::text, "A", 1, {}},
      {"text", Field::Type::text, "", 1, {}},    {"keywords", Field::Type::filter, "K", 1, {}},
      {"lang", Field::Type::filter, "L", 1, {}}, {"type", Field::Type::filter, "T", 1, {}},
      {"url", Field::Type::filter, "U", 1, {}},  {"date", Field::Type::date, "", 1, 0},
      {"size", Field::Type::number, "", 1, 2},
  };
}

}  // namespace hanwa
