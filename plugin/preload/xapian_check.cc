// Stops a program whose Xapian is not the one that this library was built for.
#include "preload/xapian_check.h"

#include <link.h>
#include <unistd.h>
#include <xapian.h>

#include <cstdio>
#include <set>
#include <string>

#include "text/fields.h"

namespace hanwa::preload {
namespace {

/// A program that was linked with another series has that one loaded beside this library's.
std::set<std::string> loaded_xapians() {
  std::set<std::string> paths;
  const auto note = [](dl_phdr_info* object, std::size_t /*size*/, void* found) {
    const std::string_view path = object->dlpi_name;
    const std::string_view name = path.substr(path.rfind('/') + 1);
    if (name.starts_with("libxapian.so") || name.starts_with("libxapian-1."))
      static_cast<std::set<std::string>*>(found)->emplace(path);
    return 0;
  };
  dl_iterate_phdr(note, &paths);
  return paths;
}

[[gnu::constructor]] void check_on_load() { refuse_other_xapians(); }

}  // namespace

void refuse_other_xapians() {
  const std::set<std::string> paths = loaded_xapians();
  if (paths.size() <= 1 && Xapian::major_version() == XAPIAN_MAJOR_VERSION &&
      Xapian::minor_version() == XAPIAN_MINOR_VERSION) {
    return;
  }
  std::fprintf(stderr,
               "hanwa: libhanwa-preload.so was built for Xapian " XAPIAN_VERSION
               ", but this process has loaded %s; build hanwa against the program's own Xapian\n",
               join(paths, " and ").c_str());
  _exit(127);
}

}  // namespace hanwa::preload
