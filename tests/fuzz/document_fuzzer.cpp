#include "core/document/format.h"
#include "core/support/json.h"
#include "tests/fuzz/fuzzing.h"

using namespace inlay;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return test::feed(data, size, [](const QByteArray& bytes) {
        const QString path = "/posters/spring/input.inlay";
        const auto resaved = [&](const QByteArray& file) {
            return serializeDocument(parseDocument(parseJsonObject(file, path), path), path);
        };
        const QByteArray saved = resaved(bytes);
        test::require(test::mustAccept([&] { return resaved(saved); }) == saved,
                      "saving again changes nothing");
    });
}
