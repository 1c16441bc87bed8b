using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace ClusterStudy;

/// <summary>TLS in which workers and coordinators all hold one certificate, and speak to nobody who does not.</summary>
internal static class MutualTls
{
    public static Action<TlsOptions> With(X509Certificate2 certificate) => tls =>
    {
        tls.LocalCertificate = certificate;
        tls.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        tls.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
        tls.RemoteCertificateValidation = (remote, _, _) => remote.RawDataMemory.Span.SequenceEqual(certificate.RawDataMemory.Span);
        tls.OnAuthenticateAsClient = (_, client) => client.TargetHost = "exacta";
    };
}
