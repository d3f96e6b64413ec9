#include "core/document/document_file.h"
#include "core/document/format.h"
#include "core/support/json.h"
#include "tests/fuzz/fuzzing.h"

#include <QBuffer>

using namespace inlay;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return test::feed(data, size, [](const QByteArray& bytes) {
        const QString path = "/posters/spring/input.inlay";
        const auto resaved = [&](const QByteArray& file) {
            QBuffer saved;
            saved.open(QIODevice::WriteOnly);
            documentFile(parseDocument(parseJsonObject(file, path), path), path).write(saved);
            return saved.data();
        };
        const QByteArray saved = resaved(bytes);
        test::require(test::mustAccept([&] { return resaved(saved); }) == saved,
                      "saving again changes nothing");
    });
}
