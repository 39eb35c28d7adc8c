// Browsers withhold their own SHA-256 from pages on plain http.
import {sha256} from "@noble/hashes/sha2";
import {bytesToHex} from "@noble/hashes/utils";
import {CHECKSUM_DIGITS} from "../../core/wind/file-name.js";

export const checksumOf = (bytes: Uint8Array) => bytesToHex(sha256(bytes)).slice(0, CHECKSUM_DIGITS);
