#pragma once

#include "ui/examine/FormModel.h"

#include <QListWidget>

namespace medview::ui {

/// A form's sections, each with how many of its fields are answered.
class SectionList : public QListWidget
{
    Q_OBJECT

public:
    SectionList();

    /// Marks the section of that row of the form.
    void showProgress(const FormModel &form, int currentRow);

signals:
    void chosen(int headingRow);
};

} // namespace medview::ui
