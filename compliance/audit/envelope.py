"""Checks the cryptography of a CMS signature. Whose key it is, and whether to trust it, are other questions."""

import hashlib

from asn1crypto import cms
from cryptography import x509
from pyhanko.sign.general import extract_certificate_info, extract_signer_info
from pyhanko.sign.validation.generic_cms import validate_sig_integrity

_DIGESTS = ("sha256", "sha384", "sha512", "sha3_256", "sha3_384", "sha3_512", "shake256")


class Broken(ValueError):
    """Says how, in words that can follow "The signature is broken:"."""


def check(envelope: cms.ContentInfo, content: bytes, content_type: str = "data") -> list[x509.Certificate]:
    """The signer's certificate, then the others that came with it. Raises Broken unless `content` was signed."""
    signed = envelope["content"]
    signer, found = extract_signer_info(signed), extract_certificate_info(signed)
    algorithm = signer["digest_algorithm"]["algorithm"].native
    if algorithm not in _DIGESTS:
        raise Broken(f"it uses the hash {algorithm}, which is not safe")
    digest = (
        hashlib.shake_256(content).digest(64) if algorithm == "shake256" else hashlib.new(algorithm, content).digest()
    )
    intact, valid = validate_sig_integrity(signer, found.signer_cert, content_type, digest)
    if not intact:
        raise Broken("the signed bytes were altered")
    # These fields lie outside what is signed, so damage to them shows only as disagreement.
    agreeing = (
        signed["encap_content_info"]["content_type"].native == content_type
        and algorithm in [each["algorithm"].native for each in signed["digest_algorithms"]]
        and signed["version"].native in ("v1", "v3", "v4", "v5")
        and signer["version"].native == ("v1" if signer["sid"].name == "issuer_and_serial_number" else "v3")
    )
    if not valid or not agreeing:
        raise Broken("the signature itself was altered")
    return [x509.load_der_x509_certificate(each.dump()) for each in (found.signer_cert, *found.other_certs)]
