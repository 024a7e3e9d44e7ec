#pragma once

#include "app/web/Viewer.h"

#include <QAbstractHttpServer>

namespace medview::web {

struct Listening
{
    QString address;
    quint16 port = 0;
    /// Each may be empty on loopback.
    QString hostName;
    QString certificatePath;
    QString keyPath;
};

/// Lets through to the viewer only what comes to the right host name, with the secret.
///
/// The secret is the first part of every path, and is new at each start. A cookie would be sent to
/// any other program that listens on this machine.
class WebServer final : public QAbstractHttpServer
{
public:
    /// Throws Error.
    WebServer(Searcher &searcher, const Listening &listening);

    /// Of the first page, with the secret.
    QString address() const;

protected:
    bool handleRequest(const QHttpServerRequest &request, QTcpSocket *socket) override;
    void missingHandler(const QHttpServerRequest &request, QTcpSocket *socket) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    Response answer(const QHttpServerRequest &request);

    Viewer m_viewer;
    QString m_secret = newSecret();
    QString m_scheme = QStringLiteral("http");
    /// As a Host header has them. The first is the one that is handed out.
    QStringList m_hosts;
};

} // namespace medview::web
