// What zipped XML formats say about a document as a whole.
#include <hanwa/error.h>

#include <functional>
#include <initializer_list>
#include <map>

#include "readers/programs/office_formats.h"
#include "readers/programs/reader_program.h"
#include "text/fields.h"

namespace hanwa {
namespace {

/// The text of each element by its name. HWPX has the name in an attribute: `<meta name="date">`.
class Properties : public XmlHandler {
 public:
  void open(const XmlElement& element) override {
    const std::string_view given = element.name() == "meta" ? element.attribute("name") : "";
    current_ = &values_[std::string(given.empty() ? element.name() : given)];
    if (!current_->empty()) *current_ += ", ";
  }

  void close(std::string_view /*name*/) override { current_ = nullptr; }

  void add_text(std::string_view piece) override {
    if (current_ != nullptr) *current_ += piece;
  }

  /// The first of `names` that has a value.
  std::string_view find(std::initializer_list<const char*> names) {
    for (const char* name : names) {
      if (!trim(values_[name]).empty()) return trim(values_[name]);
    }
    return {};
  }

 private:
  std::map<std::string, std::string> values_;
  std::string* current_ = nullptr;
};

class Manifest : public XmlHandler {
 public:
  void open(const XmlElement& element) override {
    if (element.name() == "encryption-data") throw Error("the file is encrypted");
    if (element.attribute("full-path") == "/") media_type = element.attribute("media-type");
  }

  std::string media_type;
};

}  // namespace

void write_properties(ZippedXml& archive, std::string_view part) {
  Properties properties;
  archive.parse(part, properties);
  write_frame(FrameKind::title, properties.find({"title"}));
  write_frame(FrameKind::author, properties.find({"initial-creator", "creator"}));
  write_frame(FrameKind::keywords, properties.find({"keywords", "keyword"}));
  const std::string_view time = properties.find(
      {"modified", "ModifiedDate", "date", "created", "CreatedDate", "creation-date"});
  write_frame(FrameKind::date, time.substr(0, time.find('T')));
}

std::string check_manifest(ZippedXml& archive) {
  Manifest manifest;
  archive.parse("META-INF/manifest.xml", manifest);
  return manifest.media_type;
}

}  // namespace hanwa
