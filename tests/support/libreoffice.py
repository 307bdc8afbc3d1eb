"""Opens files in LibreOffice and saves them again."""

import shutil
import subprocess

import pytest

needed = pytest.mark.skipif(
    not shutil.which("soffice"), reason="LibreOffice (soffice) is not installed"
)


def convert(root, paths, target, folder, opening=None):
    command = ["soffice", f"-env:UserInstallation={(root / 'profile').as_uri()}", "--headless"]
    command += [f"--infilter={opening}"] if opening else []
    command += ["--convert-to", target, "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return sorted(folder.iterdir())
