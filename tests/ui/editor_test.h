#pragma once

#include "tests/ui/driver/driver.h"

#include <gmock/gmock.h>

namespace inlay::test {

/// The fixture of every test that uses the window.
class EditorTest : public testing::Test, protected Driver {
protected:
    void TearDown() override {
        if (HasFailure())
            keepPicture(QString("failed-") + testing::UnitTest::GetInstance()->current_test_info()->name());
    }

    /// A 100 by 100 picture in the scratch folder: a disc, or else `content`.
    QString
    writePicture(const QString& name,
                 const QByteArray& content = R"(<circle cx="50" cy="50" r="50" fill="teal"/>)") const {
        return scratch.write(name, R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">)" +
                                       content + "</svg>");
    }

    /// Presses the keys and settles.
    void command(const QString& keys) const {
        press(keys);
        settle();
    }
};

} // namespace inlay::test
