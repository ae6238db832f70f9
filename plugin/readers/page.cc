// A file that is one document: its title, its text and its other fields.
#include "readers/page.h"

#include "json_writer.h"
#include "text/fields.h"

namespace hanwa {

std::string record_of_page(const Page& page) {
  std::string json;
  config::JsonWriter writer(json);
  writer.object([&] {
    if (!trim(page.title).empty()) writer.key("title").string(trim(page.title));
    for (const auto& [name, values] : page.fields) {
      if (values.size() == 1) {
        writer.key(name).string(values[0]);
      } else {
        writer.key(name).strings(values);
      }
    }
    writer.key("text").string(trim(page.text));
  });
  return json;
}

}  // namespace hanwa
