// Xapian's errors as hanwa's own, for callers who never see Xapian.
#include "database/xapian_errors.h"

#include <cerrno>
#include <system_error>

namespace hanwa {

std::string describe(const Xapian::Error& error) {
  std::string text = error.get_msg();
  if (!error.get_context().empty()) text += " (" + error.get_context() + ")";
  if (const char* reason = error.get_error_string()) text.append(": ").append(reason);
  if (std::string_view(error.get_type()) == "DatabaseCorruptError")
    return "the database is damaged (" + text + "); restore it, or index its documents anew";
  if (text.find(std::generic_category().message(EMFILE)) != std::string::npos)
    return text + "; raise the limit with `ulimit -n`, or use fewer shards";
  return text;
}

}  // namespace hanwa
