import os
import socket

from ..servers import wait_until
from .case import ServerCase


class CurlTest(ServerCase):
    def test_a_fatal_error_in_a_callback_leaves_no_connection_open(self):
        silent = self.enterContext(socket.create_server(("127.0.0.1", 0)))
        self.script("transfer.php", f"""
            $share = curl_share_init();
            curl_share_setopt($share, CURLSHOPT_SHARE, CURL_LOCK_DATA_CONNECT);
            $multi = curl_multi_init();
            foreach ([1, 2] as $number) {{
                curl_setopt_array($handle = curl_init('http://127.0.0.1:{silent.getsockname()[1]}'), [
                    CURLOPT_PROXY => '', CURLOPT_SHARE => $share, CURLOPT_NOPROGRESS => false,
                    CURLOPT_POSTFIELDS => [new CURLFile(__FILE__)], CURLOPT_PRIVATE => $multi,
                    CURLOPT_XFERINFOFUNCTION => fn ($handle, $a, $b, $c, $sent) =>
                        $sent && trigger_error('the end', E_USER_ERROR),
                ]);
                curl_multi_add_handle($multi, $handle);
            }}
            do {{
                curl_multi_exec($multi, $running);
            }} while ($running);""")
        pool = self.fpm()
        worker = int(pool.get("/pid.php").text)
        before = len(os.listdir(f"/proc/{worker}/fd"))
        for _ in range(5):
            self.assertIn("the end", pool.get("/transfer.php").text)
        self.assertEqual(int(pool.get("/pid.php").text), worker)
        wait_until(lambda: len(os.listdir(f"/proc/{worker}/fd")) <= before, 5)
