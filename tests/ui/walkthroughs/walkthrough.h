#pragma once

#include "core/platform/installation.h"
#include "tests/ui/editor_test.h"
#include "ui/features/files/export_preview.h"

namespace inlay::test {

/// A job of docs/tutorial.md, done from the gallery on by mouse and keyboard. Its pictures are the
/// tutorial's.
class Walkthrough : public EditorTest {
protected:
    void expectNoProblems() const {
        for (const Problem& problem : session().frame()->scene.problems)
            EXPECT_EQ(problem.severity, Problem::Severity::Note) << problem.message.toStdString();
    }

    /// Returns the file's bytes.
    QByteArray exportAs(const QString& format, const QString& fileName, const QString& pictureName) {
        clickButton("Export");
        waitUntil([this] { return shows("Preview"); }, "the dialog opens");
        clickButton(format);
        waitUntil([this] { return !control<ui::ExportPreview>("Preview").image().isNull(); },
                  "the preview shows");
        keepPicture(pictureName);
        answerFileDialog(scratch.path(fileName));
        clickButton("Export");
        waitUntil([&] { return QFile::exists(scratch.path(fileName)); }, "the file is written");
        return scratch.read(fileName);
    }
};

} // namespace inlay::test
