#pragma once

#include <QTreeWidget>

namespace medview::ui {

class ProtocolDesign;

/// A design's sections and fields, with those that have a fault marked.
class ProtocolOutline : public QTreeWidget
{
    Q_OBJECT

public:
    explicit ProtocolOutline(ProtocolDesign &design);

private:
    void showDesign();

    ProtocolDesign &m_design;
};

} // namespace medview::ui
