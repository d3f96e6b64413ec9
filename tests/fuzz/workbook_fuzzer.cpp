#include "core/media/table/values.h"
#include "core/support/releaser.h"
#include "tests/fuzz/fuzzing.h"

#include <zip.h>

#include <array>

using namespace inlay;

namespace {

constexpr std::array partNames{"_rels/.rels",     "xl/_rels/workbook.xml.rels",
                               "xl/workbook.xml", "xl/styles.xml",
                               "xl/strings.xml",  "xl/sheet.xml"};

/// Each line is a part. A changed archive would only ever fail its checksums.
QByteArray archiveOf(const QByteArrayList& lines) {
    const std::unique_ptr<zip_source_t, Releaser<zip_source_free>> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr));
    zip_source_keep(memory.get());
    zip_t* zip = zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr);
    for (qsizetype i = 0; i < std::min(lines.size(), qsizetype{partNames.size()}); ++i) {
        zip_source_t* part = zip_source_buffer(zip, lines[i].constData(), lines[i].size(), 0);
        zip_set_file_compression(zip, zip_file_add(zip, partNames.at(i), part, 0), ZIP_CM_STORE, 0);
    }
    test::require(zip_close(zip) == 0 && zip_source_open(memory.get()) == 0, "the archive is written");
    QByteArray bytes(lines.join().size() + 4096, Qt::Uninitialized);
    bytes.truncate(zip_source_read(memory.get(), bytes.data(), bytes.size()));
    return bytes;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return test::feed(data, size, [](const QByteArray& bytes) {
        const Table table = readTable(archiveOf(bytes.split('\n')), "input.xlsx");
        for (const Column& column : table.columns)
            test::require(readValues(table, column).values.size() == table.rowCount, "each row has a value");
    });
}
