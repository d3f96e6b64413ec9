#include "core/document/embedded.h"
#include "core/import/split/split.h"
#include "core/media/svg/xml.h"
#include "tests/fuzz/fuzzing.h"

using namespace inlay;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return test::feed(data, size, [](const QByteArray& bytes) {
        Document document = blankDocument();
        const QString link = embedFile(document, "input.svg", bytes);
        FileCache files;
        Sources sources(files, document);
        const SplitPicture split =
            splitPicture(link, sources, {bytes.size() % 2 == 0 ? SplitBy::Layers : SplitBy::Shapes});
        for (const Piece& piece : split.pieces) {
            test::require(!piece.box.empty(), "a piece has a size");
            if (piece.suffix == "svg")
                test::mustAccept([&] { return parseSvgXml(piece.bytes, "piece"); });
        }
    });
}
