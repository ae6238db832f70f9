// Calls Xapian's own definition of a method that this library defines too.
#include "preload/next_definition.h"

#include <dlfcn.h>

namespace hanwa::preload {
namespace {

Dl_info place_of(const void* code) {
  Dl_info place{};
  dladdr(code, &place);
  return place;
}

}  // namespace

void* next_definition_of(void* own) {
  const char* name = place_of(own).dli_sname;
  void* next = name != nullptr ? dlsym(RTLD_NEXT, name) : nullptr;
  if (next == nullptr) {
    throw Xapian::FeatureUnavailableError(
        "hanwa: libhanwa-preload.so must be loaded before Xapian " XAPIAN_VERSION
        "; link it first, or use `hanwa exec`");
  }
  return next;
}

bool is_in_library(const void* code) {
  static const void* const own = place_of(reinterpret_cast<void*>(&is_in_library)).dli_fbase;
  static const void* const xapian = place_of(Xapian::version_string()).dli_fbase;
  const void* const base = place_of(code).dli_fbase;
  return base == own || base == xapian;
}

}  // namespace hanwa::preload
