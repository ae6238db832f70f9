// Tags and text of HTML in UTF-8, in order, however broken the markup.
#include "readers/html_parser.h"

#include <libxml/HTMLparser.h>

#include <memory>

#include "text/utf8.h"

namespace hanwa {

void parse_html(std::string_view html, const HtmlEvents& events) {
  htmlSAXHandler handler{};
  handler.startElement = [](void* context, const xmlChar* name, const xmlChar** attributes) {
    HtmlAttributes pairs;
    for (; attributes != nullptr && attributes[0] != nullptr; attributes += 2) {
      if (attributes[1] != nullptr)
        pairs.emplace(reinterpret_cast<const char*>(attributes[0]),
                      reinterpret_cast<const char*>(attributes[1]));
    }
    static_cast<const HtmlEvents*>(context)->open(reinterpret_cast<const char*>(name), pairs);
  };
  handler.endElement = [](void* context, const xmlChar* name) {
    static_cast<const HtmlEvents*>(context)->close(reinterpret_cast<const char*>(name));
  };
  handler.characters = [](void* context, const xmlChar* text, int size) {
    static_cast<const HtmlEvents*>(context)->text(
        {reinterpret_cast<const char*>(text), static_cast<std::size_t>(size)});
  };
  handler.ignorableWhitespace = handler.characters;

  // libxml2 would take the rest of the page for Latin-1 after one bad byte.
  const std::string valid = find_invalid_utf8(html) == std::string_view::npos
                                ? std::string(html)
                                : to_utf8(to_utf32(html));
  HtmlEvents context = events;
  const std::unique_ptr<htmlParserCtxt, void (*)(htmlParserCtxtPtr)> parser(htmlNewParserCtxt(),
                                                                            &htmlFreeParserCtxt);
  if (!parser) throw std::bad_alloc();
  *parser->sax = handler;
  parser->userData = &context;
  xmlFreeDoc(htmlCtxtReadMemory(
      parser.get(), valid.data(), static_cast<int>(valid.size()), nullptr, "UTF-8",
      HTML_PARSE_RECOVER | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING | HTML_PARSE_NONET |
          HTML_PARSE_IGNORE_ENC | int{XML_PARSE_HUGE}));
}

}  // namespace hanwa
