#pragma once

#include "core/document/devices.h"
#include "core/export/export.h"
#include "ui/widgets/controls.h"
#include "ui/worker/background.h"

#include <QDialog>

class QGridLayout;
class QLabel;

namespace inlay::ui {

class ExportPreview;
struct Editor;

/// Chooses a format and its settings beside a preview, and then a file. It remembers what was last exported.
class ExportDialog : public QDialog {
public:
    explicit ExportDialog(Editor& editor);

    void accept() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QLayout* makeSettings();
    QLayout* makeButtons();
    void addRow(const QString& label, const Control& control, const std::function<bool()>& applies = {});
    void addLayoutRows();
    void addScaleRows();
    template <class Value>
    Binding<Value> bind(Value& value);

    void composeScene();
    /// Brings the controls, the words and the preview up to date.
    void refresh();
    ExportFormat format() const;
    /// Null for the desktop page.
    const Device* device() const;
    Size pageSize() const;
    QString outcome() const;
    /// Why the export cannot be made as it is set, or nothing.
    QString obstacle() const;

    Editor& editor_;
    int format_ = 0; ///< in the order of the buttons
    std::vector<Device> devices_;
    int layout_ = 0; ///< the desktop page, or from 1 a device
    int pageNumber_ = 0;
    ExportOptions options_;
    Scene scene_;

    ExportPreview* preview_;
    QGridLayout* rows_;
    QLabel* about_;
    QLabel* outcome_;
    QLabel* caution_;
    QPushButton* export_;
    std::vector<std::function<void()>> refreshers_;
    Background composing_;
};

} // namespace inlay::ui
