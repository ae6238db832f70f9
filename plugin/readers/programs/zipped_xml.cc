// A zip archive of XML parts, each of which is parsed as it is unpacked.
#include "readers/programs/zipped_xml.h"

#include <expat.h>
#include <fnmatch.h>
#include <sys/stat.h>
#include <zip.h>

#include <algorithm>
#include <exception>

#include "readers/programs/unpacking_limit.h"

namespace hanwa {
namespace {

constexpr int kMaxXmlDepth = 256;

std::string_view local_name(std::string_view name) { return name.substr(name.rfind(':') + 1); }

bool matches_part(std::string name, const std::string& pattern) {
  std::ranges::replace(name, '\\', '/');  // Some libraries on Windows write their own separator.
  return fnmatch(pattern.c_str(), name.c_str(), FNM_CASEFOLD) == 0;
}

/// Expat, with exceptions carried past its C frames. It never opens a file or a URL.
class XmlParser {
 public:
  explicit XmlParser(XmlHandler& handler)
      : handler_(&handler), parser_(XML_ParserCreate(nullptr), XML_ParserFree) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), on_open, on_close);
    XML_SetCharacterDataHandler(parser_.get(), on_text);
    XML_SetStartDoctypeDeclHandler(parser_.get(), on_doctype);
    XML_SetSkippedEntityHandler(parser_.get(), on_unknown_entity);
  }

  /// An empty piece is the end.
  void feed(std::string_view piece, const std::string& part) {
    if (XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()),
                  piece.empty() ? XML_TRUE : XML_FALSE) == XML_STATUS_OK) {
      return;
    }
    if (failure_) std::rethrow_exception(failure_);
    throw Error("the file is damaged: " + part + ": " +
                XML_ErrorString(XML_GetErrorCode(parser_.get())));
  }

 private:
  template <class Action>
  static void guarded(void* data, const Action& action) {
    XmlParser& self = *static_cast<XmlParser*>(data);
    try {
      if (!self.failure_) action(self);
    } catch (...) {
      self.failure_ = std::current_exception();
      XML_StopParser(self.parser_.get(), XML_FALSE);
    }
  }

  static void on_open(void* data, const char* name, const char** attributes) {
    guarded(data, [&](XmlParser& self) {
      if (++self.depth_ > kMaxXmlDepth)
        throw Error("its XML is nested deeper than the limit of 256 levels");
      self.handler_->open(XmlElement(name, attributes));
    });
  }

  static void on_close(void* data, const char* name) {
    guarded(data, [&](XmlParser& self) {
      --self.depth_;
      self.handler_->close(local_name(name));
    });
  }

  static void on_text(void* data, const char* text, int size) {
    guarded(data, [&](XmlParser& self) {
      self.handler_->add_text({text, static_cast<std::size_t>(size)});
    });
  }

  /// Old ODF manifests name a DTD, which is harmless as it is never read.
  static void on_doctype(void* data, const char* /*name*/, const char* /*system_id*/,
                         const char* /*public_id*/, int has_declarations) {
    guarded(data, [&](XmlParser& /*self*/) {
      if (has_declarations != 0)
        throw Error("its XML declares entities or a DTD of its own, which no document does");
    });
  }

  static void on_unknown_entity(void* data, const char* /*name*/, int /*is_parameter*/) {
    guarded(data, [](XmlParser& /*self*/) {
      throw Error("its XML uses the entities of another file, which no document does");
    });
  }

  XmlHandler* handler_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  std::exception_ptr failure_;
  int depth_ = 0;
};

}  // namespace

XmlElement::XmlElement(const char* name, const char** attributes)
    : name_(local_name(name)), attributes_(attributes) {}

std::string_view XmlElement::attribute(std::string_view name) const {
  for (const char** pair = attributes_; *pair != nullptr; pair += 2) {
    if (local_name(pair[0]) == name) return pair[1];
  }
  return {};
}

ZippedXml::ZippedXml(int descriptor) : archive_(nullptr, zip_discard) {
  struct stat file {};
  fstat(descriptor, &file);
  packed_bytes_ = static_cast<std::uint64_t>(file.st_size);
  if (packed_bytes_ > 0) archive_.reset(zip_fdopen(descriptor, 0, nullptr));
  if (!archive_) throw Error("the file is damaged or locked by DRM: it is not a whole zip archive");
}

std::vector<std::string> ZippedXml::parts(std::string_view pattern) const {
  std::vector<std::string> names;
  const auto count = static_cast<zip_uint64_t>(zip_get_num_entries(archive_.get(), 0));
  for (zip_uint64_t index = 0; index < count; ++index) {
    const char* const name = zip_get_name(archive_.get(), index, 0);
    if (name != nullptr && matches_part(name, std::string(pattern))) names.emplace_back(name);
  }
  std::ranges::sort(names, [](const std::string& a, const std::string& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  });
  return names;
}

void ZippedXml::parse(std::string_view pattern, XmlHandler& handler) {
  for (const std::string& name : parts(pattern)) parse_part(name, handler);
}

void ZippedXml::parse_part(const std::string& name, XmlHandler& handler) {
  zip_stat_t entry;
  if (zip_stat(archive_.get(), name.c_str(), 0, &entry) == 0) {
    if (entry.encryption_method != ZIP_EM_NONE) throw Error("the file is encrypted");
    check_unpacking(entry.comp_size, entry.size);
    if (entry.size == 0) return;
  }
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen(archive_.get(), name.c_str(), 0), zip_fclose);
  XmlParser parser(handler);
  std::string piece(1 << 20, '\0');
  for (zip_int64_t size = 1; size > 0;) {
    size = file ? zip_fread(file.get(), piece.data(), piece.size()) : -1;
    if (size < 0) throw Error("the file is damaged: " + name + " cannot be unpacked");
    // An archive may lie about its sizes, or give many parts the same bytes.
    unpacked_bytes_ += static_cast<std::uint64_t>(size);
    check_unpacking(packed_bytes_, unpacked_bytes_);
    parser.feed({piece.data(), static_cast<std::size_t>(size)}, name);
  }
}

}  // namespace hanwa
