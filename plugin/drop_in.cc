// Errors that a handler for Xapian's catches, as well as one for hanwa's.
#include <hanwa/drop_in.h>

namespace hanwa {
namespace {

template <class Own, class Xapians>
class ErrorOfBoth : public Own, public Xapians {
 public:
  explicit ErrorOfBoth(const char* message)
      : Own(message), Xapians(std::string("hanwa: ") + message) {}
};

template <class Own, class Xapians>
void throw_both_if(const Error& error) {
  if (dynamic_cast<const Own*>(&error) != nullptr) throw ErrorOfBoth<Own, Xapians>(error.what());
}

}  // namespace

void rethrow_as_xapian_error(const Error& error) {
  if (dynamic_cast<const Xapian::Error*>(&error) != nullptr) throw;
  throw_both_if<DatabaseError, Xapian::DatabaseError>(error);
  throw_both_if<QueryError, Xapian::QueryParserError>(error);
  throw_both_if<DictionaryError, Xapian::FeatureUnavailableError>(error);
  throw_both_if<ConfigError, Xapian::InvalidArgumentError>(error);
  throw ErrorOfBoth<Error, Xapian::InvalidArgumentError>(error.what());
}

}  // namespace hanwa
