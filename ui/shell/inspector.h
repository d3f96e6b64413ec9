#pragma once

#include "ui/shell/form.h"

class QLabel;
class QScrollArea;

namespace inlay::ui {

/// The settings of the selection or, without one, of the main group and the page.
class Inspector : public QWidget {
public:
    explicit Inspector(Editor& editor);

private:
    /// Builds a new form if other sections apply now, and shows the present values.
    void follow();
    void replaceForm(Form* form);

    Editor& editor_;
    QLabel* title_;
    QScrollArea* scroller_;
    Form* form_ = nullptr;
    QStringList shape_;
    Form::Folds folds_;
    QTimer soon_;
};

} // namespace inlay::ui
