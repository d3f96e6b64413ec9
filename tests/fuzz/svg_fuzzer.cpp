#include "core/media/svg/svg_drawing.h"
#include "core/media/svg_writer.h"
#include "tests/fuzz/fuzzing.h"

using namespace inlay;

namespace {

void requireHarmless(const XmlNode& node) {
    test::require(node.name != "script" && node.name != "foreignObject" && node.name != "set",
                  "nothing runs");
    for (const XmlNode::Attribute& attribute : node.attributes)
        test::require(!attribute.name.toLower().startsWith("on"), "there are no handlers");
    const QString address = node.href();
    test::require(address.isEmpty() || address.startsWith('#') || address.startsWith("data:image/"),
                  "no link leads out");
    for (const XmlNode& child : node.children)
        requireHarmless(child);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return test::feed(data, size, [](const QByteArray& bytes) {
        FileCache files;
        Sources sources(files, blankDocument());
        SvgWriter exported;
        loadSvg(bytes, "embedded:0/input.svg", sources).drawing->writeSvg(exported);
        requireHarmless(test::mustAccept([&] { return parseSvgXml(exported.markup(), "export"); }));
    });
}
