// Reads the parameters of a `Xapian::Query` that have no getters, or only slow ones.
//
// Xapian shows them only in a query's description and in its serialised form. This is the one file
// that parses those. A description takes ten times as long to make, mostly in printing factors, so
// what every search asks for is read from the first serialised bytes:
//
//   a term of n < 16 bytes, with wqf 1 and no position   50+n, the term
//   OP_PHRASE of n < 8 with a window under 128           F8+n, the window, the subqueries
//   OP_SCALE_WEIGHT                                      0D, the factor, the subquery
#include "query/parameters.h"

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

#include "text/fields.h"

namespace hanwa::query {
namespace {

using Xapian::Query;

int byte_at(const std::string& bytes, std::size_t offset) {
  return static_cast<std::uint8_t>(bytes.at(offset));
}

/// Xapian 2 has the bits of a double, lowest first.
double factor_in_version_2(const std::string& bytes) {
  std::uint64_t bits = 0;
  for (std::size_t offset = sizeof(bits); offset > 0; --offset)
    bits = bits << 8 | static_cast<std::uint64_t>(byte_at(bytes, offset));
  return std::bit_cast<double>(bits);
}

/// Xapian 1.4 has digits to base 256, after a byte with their count less one in bits 4 to 6 and the
/// exponent plus 7 in bits 0 to 3. There, 14 and 15 announce an exponent of its own bytes.
std::optional<double> factor_in_version_1(const std::string& bytes) {
  const int head = byte_at(bytes, 1);
  if ((head & 15) >= 14) return std::nullopt;
  double digits = 0;
  for (std::size_t i = static_cast<std::size_t>(head >> 4 & 7) + 1; i-- > 0;)
    digits = digits / 256 + byte_at(bytes, 2 + i);
  return std::ldexp(digits, 8 * ((head & 15) - 7));
}

std::optional<double> serialised_factor_of(const Query& query) {
  const std::string bytes = query.serialise();
  return Xapian::major_version() < 2 ? factor_in_version_1(bytes) : factor_in_version_2(bytes);
}

/// False for a release of Xapian that serialises in another way than those above.
bool knows_serialised_form() {
  static const bool knows = [] {
    const Query term("a");
    const std::array terms = {term, term};
    return Query(Query::OP_PHRASE, terms.begin(), terms.end(), 3).serialise() == "\xFA\3QaQa" &&
           serialised_factor_of(0.1 * term) == 0.1;
  }();
  return knows;
}

}  // namespace

std::string identity_of(const Query& query) try {
  return query.serialise();
} catch (const Xapian::Error&) {  // A processor's `PostingSource` may have no such form.
  return query.get_description();
}

std::string term_of(const Query& query) {
  const std::string bytes = query.serialise();
  const bool is_plain =
      knows_serialised_form() && byte_at(bytes, 0) > 0x50 && byte_at(bytes, 0) <= 0x5F;
  return is_plain ? bytes.substr(1) : *query.get_terms_begin();
}

Xapian::termcount window_of(const Query& query) {
  const std::string bytes = identity_of(query);
  if (knows_serialised_form() && byte_at(bytes, 0) > 0xF8 && byte_at(bytes, 1) < 128)
    return static_cast<Xapian::termcount>(byte_at(bytes, 1));
  const std::string description = query.get_description();  // Query((a@1 NEAR 4 b@2))
  const std::string_view name = query.get_type() == Query::OP_NEAR ? " NEAR " : " PHRASE ";
  const std::size_t at = description.find(name);
  if (at == std::string::npos) return 1;
  const std::string_view rest = std::string_view(description).substr(at + name.size());
  return static_cast<Xapian::termcount>(parse_int(rest.substr(0, rest.find(' '))).value_or(1));
}

std::optional<double> factor_of(const Query& query) {
  return knows_serialised_form() ? serialised_factor_of(query) : std::nullopt;
}

std::string wildcard_pattern_of(const Query& query) {
  const std::string description = query.get_description();  // Query(WILDCARD SYNONYM ab)
  const std::size_t at = description.rfind(' ') + 1;
  return description.substr(at, description.size() - 1 - at);
}

}  // namespace hanwa::query
