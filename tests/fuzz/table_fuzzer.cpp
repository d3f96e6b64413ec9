#include "core/media/table/values.h"
#include "tests/fuzz/fuzzing.h"

using namespace inlay;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return test::feed(data, size, [](const QByteArray& bytes) {
        const Table table = readTable(bytes, "input.csv");
        for (const Column& column : table.columns) {
            test::require(table.findColumn(column.name) == &column, "a column is found by its name");
            test::require(readValues(table, column).values.size() == table.rowCount, "each row has a value");
            for (const double amount : readAmounts(table, column).values)
                test::require(std::isfinite(amount) && amount >= 0, "an amount is a size");
        }
    });
}
