#pragma once

#include <QWidget>

class QTableView;

namespace medview::ui {

class ProtocolDesign;

/// The current field's values, as a table whose last row takes a new one. Pasted lines become values.
class ValueListEditor : public QWidget
{
    Q_OBJECT

public:
    explicit ValueListEditor(ProtocolDesign &design);

private:
    void removeSelected();
    void move(int step);
    void paste();

    ProtocolDesign &m_design;
    QTableView *m_table;
};

} // namespace medview::ui
