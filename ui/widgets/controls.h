#pragma once

#include "ui/widgets/segments.h"

#include <functional>
#include <vector>

// Controls that know nothing of documents: each shows what `get` gives, and hands the user's changes to
// `set`.

namespace inlay::ui {

template <class Value>
struct Binding {
    std::function<Value()> get;
    /// Changes in a row are one step to undo.
    std::function<void(const Value&)> set;
    /// Ends such a row.
    std::function<void()> finish;
    /// Ends it by undoing it. Only a colour needs this.
    std::function<void()> takeBack;

    void commit(const Value& value) const {
        set(value);
        finish();
    }
};

struct Control {
    QWidget* widget;
    /// Shows the present value.
    std::function<void()> refresh;
};

struct NumberStyle {
    /// The slider's span. There is no slider if it is empty. Typing may go beyond it.
    double from = 0;
    double to = 0;
    double step = 1;
    QString suffix;
    QString prefix;
};

Control numberControl(const Binding<double>& binding, double min, double max, const NumberStyle& style);
Control flagControl(const Binding<bool>& binding);
/// By index. A few short options stand side by side, and more drop down.
Control choiceControl(const Binding<int>& binding, const std::vector<Option>& options);
Control dropDownControl(const Binding<int>& binding, const std::vector<Option>& options);
/// Any number of options, as bits.
Control togglesControl(const Binding<unsigned>& binding, const std::vector<Option>& options);
/// One line, which acts when it is left or entered.
Control lineControl(const Binding<QString>& binding, const QString& placeholder = {});
/// Several lines, which act while they are typed.
Control textControl(const Binding<QString>& binding);
/// Asks for a file that passes `filter`, and commits it.
void chooseFile(const Binding<QString>& link, const QString& filter, QWidget* parent);
/// A button that shows a linked file's name, and asks for another that passes `filter`.
Control fileControl(const Binding<QString>& link, const QString& filter,
                    const QString& whenEmpty = QObject::tr("Choose…"));
/// Two controls side by side.
Control pairControl(const Control& first, const Control& second);
QWidget* sideBySide(QWidget* first, int firstStretch, QWidget* second, int secondStretch);

} // namespace inlay::ui
